package io.permscape.landscapes.formats;

import io.permscape.toolkit.text.Numerals;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a cell, or a list of cells, may be besides a number. */
final class Cells {
  private static final String NOTHING = "|[-\u2013\u2014.?*]++|#?n/?a|nan|null|none|nil|<na>";
  private static final Pattern MISSING = Pattern.compile(NOTHING + "|x", Pattern.CASE_INSENSITIVE);
  private static final Pattern PLACEHOLDER =
      Pattern.compile(NOTHING + "|\\+?(?:inf|infinity|\u221e)", Pattern.CASE_INSENSITIVE);
  private static final int LONGEST_ID = 15;

  private Cells() {}

  /** Tells whether it is blank, or a mark such as NA that says so. */
  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Tells whether it stands where a number would, as NA and inf do. */
  static boolean isPlaceholder(String cell) {
    return PLACEHOLDER.matcher(cell).matches();
  }

  static boolean isText(String cell) {
    return !Numerals.isNumber(cell) && !isPlaceholder(cell);
  }

  /** Returns a cell's number for a comparison, with whichever decimal mark it has; or NaN. */
  static double rough(String cell) {
    double point = Numerals.withPoint(cell);
    return Double.isNaN(point) ? Numerals.withComma(cell) : point;
  }

  /** Tells whether they are whole numbers that all differ. */
  static boolean areIds(List<String> cells) {
    if (!cells.stream().allMatch(Cells::isId)) {
      return false;
    }
    double[] sorted = cells.stream().mapToDouble(Numerals::parse).sorted().toArray();
    return IntStream.range(1, sorted.length).allMatch(i -> sorted[i - 1] < sorted[i]);
  }

  static boolean areRisingIds(List<String> cells) {
    return cells.stream().allMatch(Cells::isId)
        && IntStream.range(1, cells.size())
            .allMatch(i -> Numerals.parse(cells.get(i - 1)) < Numerals.parse(cells.get(i)));
  }

  static boolean isId(String cell) {
    double id = Numerals.parse(cell);
    return cell.length() <= LONGEST_ID && id >= 0 && id == Math.rint(id);
  }

  /** Counts the numbers in a row, with those in angles and in pairs, but no further than two. */
  static int fewNumbersIn(List<String> row) {
    int count = 0;
    for (int i = 0; i < row.size() && count < 2; i++) {
      String cell = row.get(i);
      count +=
          Numerals.isNumber(cell) || Degrees.isAngle(cell) ? 1 : PairColumn.isPair(cell) ? 2 : 0;
    }
    return Math.min(count, 2);
  }
}
