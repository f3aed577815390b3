package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.Sheet.Row;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The numbers in a sheet's cells, with a decimal point or a decimal comma, and perhaps with
 * thousands marked. A cell such as 1,234 can be read both ways; the rest of the sheet decides.
 */
final class CellNumbers {
  private static final Pattern GROUPED_FOR_POINT = grouped(',', '.');
  private static final Pattern GROUPED_FOR_COMMA = grouped('.', ',');
  private static final String NEUTRAL_MARKS = "\\h'\u2019_";
  private static final Pattern POINT_GROUP_MARKS = Pattern.compile("[," + NEUTRAL_MARKS + "]");
  private static final Pattern COMMA_GROUP_MARKS = Pattern.compile("[." + NEUTRAL_MARKS + "]");

  private final TextFile file;
  private final char separator;
  private boolean sawPoint;
  private boolean sawComma;

  CellNumbers(TextFile file, char separator, List<Row> rows) {
    this.file = file;
    this.separator = separator;
    for (Row row : rows) {
      for (String cell : row) {
        if (hasMark(cell)) {
          boolean point = !Double.isNaN(withPoint(cell));
          boolean comma = !Double.isNaN(withComma(cell));
          sawPoint |= point && !comma;
          sawComma |= comma && !point;
        }
      }
    }
  }

  private static Pattern grouped(char group, char decimal) {
    return Pattern.compile(
        "[-+\u2212]?[1-9]\\d{0,2}(?:["
            + group
            + NEUTRAL_MARKS
            + "]\\d{3}){1,6}(?:["
            + decimal
            + "]\\d*+)?");
  }

  private static boolean hasMark(String cell) {
    return cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(withPoint(cell)) || !Double.isNaN(withComma(cell));
  }

  private static double withPoint(String cell) {
    double plain = Numerals.parse(cell);
    return Double.isNaN(plain) && GROUPED_FOR_POINT.matcher(cell).matches()
        ? Numerals.parse(POINT_GROUP_MARKS.matcher(cell).replaceAll(""))
        : plain;
  }

  private static double withComma(String cell) {
    if (GROUPED_FOR_COMMA.matcher(cell).matches()) {
      return Numerals.parse(COMMA_GROUP_MARKS.matcher(cell).replaceAll("").replace(',', '.'));
    }
    return cell.indexOf('.') >= 0 ? Double.NaN : Numerals.parse(cell.replace(',', '.'));
  }

  /** Returns the number in a cell, or refuses the cell. */
  double at(Row row, int column) {
    String cell = row.cell(column);
    double point = withPoint(cell);
    double comma = hasMark(cell) ? withComma(cell) : point;
    if (Double.isNaN(point) && Double.isNaN(comma)) {
      String found = cell.isEmpty() ? "is empty or missing" : "is " + Numerals.quote(cell);
      throw file.mistake(
          row.line(), "cell %s %s, but must be a number".formatted(column + 1, found));
    }
    if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
      return Double.isNaN(point) ? comma : point;
    }
    if (sawPoint != sawComma) {
      return sawPoint ? point : comma;
    }
    // Spreadsheets separate by semicolons exactly where they write decimal commas.
    boolean hasComma = cell.indexOf(',') >= 0;
    if (!sawPoint && hasComma == (separator == ';')) {
      return hasComma ? comma : point;
    }
    throw file.mistake(
        row.line(),
        "%s is ambiguous: it may be %s or %s; write numbers without thousands marks, or add a 0 to these decimals"
            .formatted(Numerals.quote(cell), Numerals.show(point), Numerals.show(comma)));
  }
}
