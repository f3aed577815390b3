package io.permscape.landscapes.formats;

import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Latitudes and longitudes as people write them: 12.5, 12.5 S, or 12° 30' 0" S. */
final class Degrees {
  private static final String PART = "(\\d++(?:[.,]\\d++)?+)";
  private static final Pattern WRITTEN =
      Pattern.compile(
          "([-\u2212NSEW]?+)\\h*+%1$s(?:\\h*+[\u00b0\u00ba:]\\h*+(?:%1$s\\h*+['\u2032\u2019:]?+\\h*+(?:%1$s\\h*+(?:[\"\u2033\u201d]|'')?+)?+)?+)?+\\h*+([NSEW]?+)"
              .formatted(PART),
          Pattern.CASE_INSENSITIVE);
  private static final Pattern MARKED = Pattern.compile(".*(?:\u00b0.*|\\.\\d++ ?[NSEW])");
  private static final Pattern NORTH_SOUTH =
      Pattern.compile("[ns]|north|south", Pattern.CASE_INSENSITIVE);
  private static final Pattern EAST_WEST =
      Pattern.compile("[ew]|east|west", Pattern.CASE_INSENSITIVE);

  private Degrees() {}

  /** Returns the degrees that a cell gives with signs or letters, or NaN. */
  static double parse(String cell) {
    Matcher written = WRITTEN.matcher(cell);
    if (!written.matches()) {
      return Double.NaN;
    }
    double degrees = 0;
    for (int group = 4; group >= 2; group--) {
      String part = written.group(group);
      degrees = degrees / 60 + (part == null ? 0 : Numerals.parse(part.replace(',', '.')));
    }
    return isNegative(written.group(1)) || isNegative(written.group(5)) ? -degrees : degrees;
  }

  /** Tells whether a cell shows by a degree sign or by its hemisphere that it is an angle. */
  static boolean isAngle(String cell) {
    return MARKED.matcher(cell).matches() && !Double.isNaN(parse(cell));
  }

  private static boolean isNegative(String sign) {
    return !sign.isEmpty() && "-\u2212SWsw".indexOf(sign.charAt(0)) >= 0;
  }

  /** Finds a column that gives each row's hemisphere. */
  static Optional<Integer> hemispheres(Table table, boolean latitude) {
    Predicate<String> letter = (latitude ? NORTH_SOUTH : EAST_WEST).asMatchPredicate();
    return IntStream.range(0, table.width)
        .filter(column -> table.rows.stream().allMatch(row -> letter.test(row.cell(column))))
        .boxed()
        .findFirst();
  }

  /** Reads a column of latitudes or longitudes, with the column of their hemispheres if any. */
  static double[] take(Table table, int column, boolean latitude) {
    table.use(column, latitude ? "latitude" : "longitude");
    Optional<Integer> letters = hemispheres(table, latitude);
    if (letters.isPresent() && hemispheres(table, !latitude).isEmpty()) {
      letters = letters.filter(beside -> Math.abs(beside - column) == 1);
      letters.ifPresent(
          beside ->
              table.note(
                  "%s is read as the hemisphere; if it is something else, delete it"
                      .formatted(table.show(beside))));
    }
    letters.ifPresent(beside -> table.use(beside, "hemispheres"));
    double[] all = new double[table.rows.size()];
    for (int i = 0; i < all.length; i++) {
      Row row = table.rows.get(i);
      String cell = row.cell(column);
      // No angle has thousands, so a point or a comma marks decimals.
      double plain = Numerals.parse(cell.replace(',', '.'));
      double written = Double.isNaN(plain) ? parse(cell) : plain;
      all[i] = Double.isNaN(written) ? table.numbers.at(row, column) : written;
      if (letters.isPresent() && isNegative(row.cell(letters.get()))) {
        all[i] = -Math.abs(all[i]);
      }
      if (Math.abs(all[i]) > (latitude ? 90 : 360)) {
        throw table.file.mistake(
            row.line(),
            "the latitude must be within 90 degrees and the longitude within 360; for points in a plane, %s, or name the columns with --columns lat=A,lon=B"
                .formatted(Hints.give("coordinates", "plane")));
      }
    }
    return all;
  }
}
