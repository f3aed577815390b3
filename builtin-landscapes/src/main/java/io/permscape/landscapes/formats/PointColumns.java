package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.landscapes.formats.Sheet.Row;
import io.permscape.landscapes.problems.Edges;
import io.permscape.landscapes.problems.Scale;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table as points, one in each row.
 *
 * @param axes the columns of the coordinates
 * @param geographic whether these are a latitude and a longitude
 */
record PointColumns(List<Integer> axes, boolean geographic) {
  /** What a heading may add to the name of an axis, as in "X coord. (km)". */
  private static final Pattern DECORATION =
      Pattern.compile("[(\\[].*|coord[a-z]*+|position|pos|[ _](?:k?m|deg[a-z]*+)$|[^a-z0-9]");

  private static final List<String> X = List.of("x", "easting");
  private static final List<String> Y = List.of("y", "northing");
  private static final List<String> Z = List.of("z");
  private static final List<String> LATITUDE = List.of("lat", "latitude");
  private static final List<String> LONGITUDE = List.of("lon", "lng", "long", "longitude");
  static final int WIDEST_WITHOUT_HEADINGS = 6;

  static boolean areNamedIn(Row header) {
    return namedIn(header).isPresent();
  }

  /** Finds the coordinates by their headings. */
  static Optional<PointColumns> namedIn(Row header) {
    List<String> headings = headings(header);
    int x = find(headings, X);
    int y = find(headings, Y);
    int z = find(headings, Z);
    if (x >= 0 && y >= 0) {
      return Optional.of(new PointColumns(z < 0 ? List.of(x, y) : List.of(x, y, z), false));
    }
    List<Integer> globe = List.of(find(headings, LATITUDE), find(headings, LONGITUDE));
    return globe.contains(-1) ? Optional.empty() : Optional.of(new PointColumns(globe, true));
  }

  private static List<String> headings(Row header) {
    return header.stream()
        .map(cell -> DECORATION.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll(""))
        .toList();
  }

  private static int find(List<String> headings, List<String> names) {
    return IntStream.range(0, headings.size())
        .filter(i -> names.contains(headings.get(i)))
        .findFirst()
        .orElse(-1);
  }

  /** Finds the coordinates as the only two or three columns of numbers, side by side. */
  static Optional<PointColumns> byContent(CsvTable table) {
    if (table.width > WIDEST_WITHOUT_HEADINGS) {
      return Optional.empty();
    }
    List<Integer> numeric =
        IntStream.range(0, table.width).filter(table::isNumeric).boxed().toList();
    boolean startsWithIds =
        numeric.size() > 2
            && (numeric.get(1) > numeric.get(0) + 1
                || (numeric.get(0) == 0 && Names.countInOrder(table.column(0))));
    List<Integer> axes = startsWithIds ? numeric.subList(1, numeric.size()) : numeric;
    int count = axes.size();
    return count >= 2 && count <= 3 && axes.get(count - 1) - axes.get(0) == count - 1
        ? Optional.of(new PointColumns(axes, false))
        : Optional.empty();
  }

  /** Reads the points. Where no heading names them, three columns need to be plainly x, y and z. */
  Supplier<Landscape> read(CsvTable table) {
    Reading reading = table.reading();
    int firstLine = table.rows.get(0).line();
    if (table.header.filter(PointColumns::areNamedIn).isPresent()) {
      requireOneColumnForEachAxis(table, table.header.get());
    } else if (axes.size() == 3) {
      if (table.header.isPresent() || (axes.get(0) == 0 && areIds(table.column(0)))) {
        throw table.mistake(
            "the table is ambiguous: its three columns of numbers may be x, y and z, or two coordinates and something else; head the coordinates x and y, and z if there is one");
      }
      reading.note(firstLine, "the three columns of numbers are read as x, y and z");
    }
    table.requireAtMost(
        table
            .header
            .map(Row::size)
            .filter(cells -> cells > axes.get(axes.size() - 1))
            .orElse(table.width));
    int size = Limit.POINTS.check(table.rows.size(), table.file, firstLine);
    Points points = new Points(axes.size(), coordinates(table));

    IntStream.range(0, table.width)
        .filter(column -> !axes.contains(column) && (column == 0 || table.isText(column)))
        .boxed()
        .min((a, b) -> Boolean.compare(table.isText(b), table.isText(a)))
        .ifPresent(column -> reading.name(table.column(column)));
    if (geographic) {
      reading.note(firstLine, "distances are in kilometres along great circles");
    }
    Scale scale = reading.finest(geographic ? size * Points.HALF_EQUATOR : points.boundOnTour());
    Edges edges = geographic ? points.greatCircles(scale) : points.straight(scale);
    return reading.tour(edges.tabulatedIfSmall(), scale);
  }

  private void requireOneColumnForEachAxis(CsvTable table, Row header) {
    List<String> headings = headings(header);
    for (int axis : axes) {
      if (headings.lastIndexOf(headings.get(axis)) != axis) {
        throw table.file.mistake(
            header.line(),
            "the table is ambiguous: two columns are headed %s; rename one"
                .formatted(Numerals.quote(header.get(axis))));
      }
    }
  }

  private static boolean areIds(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.chars().allMatch(Character::isDigit))
        && cells.stream().distinct().count() == cells.size();
  }

  private double[] coordinates(CsvTable table) {
    double[] coordinates = new double[axes.size() * table.rows.size()];
    int next = 0;
    for (Row row : table.rows) {
      for (int column : axes) {
        coordinates[next++] = table.numbers.at(row, column);
      }
      if (geographic
          && (Math.abs(coordinates[next - 2]) > 90 || Math.abs(coordinates[next - 1]) > 360)) {
        throw table.file.mistake(
            row.line(),
            "the latitude must be within 90 degrees and the longitude within 360; for points in a plane, head the columns x and y");
      }
    }
    return coordinates;
  }
}
