package io.permscape.landscapes.formats;

import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A column that has both coordinates in each cell, as in "59.9, 10.7" or "POINT (10.7 59.9)". */
final class PairColumn {
  private static final String NUMBER =
      "([-+\u2212]?[\\d.]++(?:e[-+]?\\d++)?+(?:\u00b0?\\h?[nsew])?+)";
  private static final Pattern PAIR =
      Pattern.compile(
          "(point\\h*+)?[(\\[]?\\h*+%1$s(?:\\h*+[,;/]\\h*+|\\h++)%1$s\\h*+[)\\]]?"
              .formatted(NUMBER),
          Pattern.CASE_INSENSITIVE);

  private PairColumn() {}

  static boolean isPair(String cell) {
    return PAIR.matcher(cell).matches() && !Numerals.isNumber(cell);
  }

  /** Returns the table with such a column split into two whose headings name their axes. */
  static Table split(Table table) {
    List<Integer> found =
        IntStream.range(0, table.width)
            .filter(c -> table.mostly(c, PairColumn::isPair))
            .boxed()
            .toList();
    if (found.size() != 1 || table.header.filter(Role::areAxesAmong).isPresent()) {
      return table;
    }
    int column = found.get(0);
    List<Row> rows = new ArrayList<>();
    boolean mayBeDegrees = true;
    boolean wellKnownText = false;
    for (Row row : table.rows) {
      Matcher pair = PAIR.matcher(row.cell(column));
      if (!pair.matches()) {
        throw table.file.mistake(
            row.line(),
            "cell %s is %s, but must be a pair of coordinates like the others"
                .formatted(column + 1, Numerals.quote(row.cell(column))));
      }
      wellKnownText |= pair.group(1) != null;
      mayBeDegrees &=
          !(Math.abs(Cells.rough(pair.group(2))) > 180
              || Math.abs(Cells.rough(pair.group(3))) > 180);
      rows.add(replaced(row, column, pair.group(2), pair.group(3)));
    }
    Row header = table.header.orElse(new Row(rows.get(0).line(), List.of()));
    List<String> axes = axes(table, column, mayBeDegrees, wellKnownText);
    table.reading.tell(
        "layout", table.show(column) + " is split into " + String.join(" and ", axes));
    List<String> headings = IntStream.range(0, table.columnCount()).mapToObj(header::cell).toList();
    return table.with(
        Optional.of(replaced(new Row(header.line(), headings), column, axes.get(0), axes.get(1))),
        rows);
  }

  private static List<String> axes(
      Table table, int column, boolean mayBeDegrees, boolean wellKnownText) {
    String heading = table.heading(column).toLowerCase(Locale.ROOT);
    int latitude = heading.indexOf("lat");
    int longitude = Math.max(heading.indexOf("lon"), heading.indexOf("lng"));
    if (latitude >= 0 && longitude >= 0) {
      return latitude < longitude ? List.of("lat", "lon") : List.of("lon", "lat");
    }
    // GeoJSON and the well-known text of GIS put the longitude first; maps and people, the
    // latitude.
    boolean eastFirst = wellKnownText || heading.startsWith("geometry");
    boolean likely =
        mayBeDegrees
            && table.mostly(column, cell -> cell.matches(".*\\.\\d\\d.*"))
            && !table.mostly(column, cell -> cell.matches("[^1-9]*0\\.\\d+[^1-9]+0\\.\\d+\\D*"))
            && (eastFirst
                || table.rows.stream().allMatch(row -> startsWithLatitude(row.cell(column))));
    if (!table.hints.degrees().orElse(likely)) {
      return List.of("x", "y");
    }
    if (table.hints.degrees().isEmpty()) {
      table.note(
          "%s is read as %s in degrees; for points in a plane, %s; for the other order, --columns %s"
              .formatted(
                  table.show(column),
                  eastFirst ? "longitude and latitude" : "latitude and longitude",
                  Hints.give("coordinates", "plane"),
                  "lat=lon,lon=lat"));
    }
    return eastFirst ? List.of("lon", "lat") : List.of("lat", "lon");
  }

  private static boolean startsWithLatitude(String cell) {
    Matcher pair = PAIR.matcher(cell);
    return pair.matches() && !(Math.abs(Cells.rough(pair.group(2))) > 90);
  }

  private static Row replaced(Row row, int column, String first, String second) {
    List<String> cells = new ArrayList<>(row);
    cells.set(column, first);
    cells.add(column + 1, second);
    return new Row(row.line(), cells);
  }
}
