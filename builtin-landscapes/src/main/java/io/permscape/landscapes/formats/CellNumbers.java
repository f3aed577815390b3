package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import io.permscape.toolkit.text.Separator;
import java.util.List;
import java.util.Optional;

/**
 * The numbers in a table's cells, with a decimal point or a decimal comma, and perhaps with
 * thousands marked. A cell such as 1,234 can be read both ways; the rest of the table decides.
 */
final class CellNumbers {
  private final TextFile file;
  private final Separator separator;
  private final Optional<Boolean> commaGiven;
  private final Reading reading;
  private boolean sawPoint;
  private boolean sawComma;
  private boolean sawRoundThousands;
  private boolean sawHundreds;
  private boolean sawPlainThousands;
  private boolean noted;

  CellNumbers(TextFile file, Separator separator, List<Row> rows, Hints hints, Reading reading) {
    this.file = file;
    this.separator = separator;
    this.reading = reading;
    commaGiven = hints.decimalComma();
    for (Row row : rows) {
      for (int column = 0; column < row.size(); column++) {
        weigh(row.get(column), column == 0);
      }
    }
  }

  private void weigh(String cell, boolean mayBeId) {
    double point = Numerals.withPoint(cell);
    if (hasMark(cell)) {
      double comma = Numerals.withComma(cell);
      sawPoint |= !Double.isNaN(point) && Double.isNaN(comma);
      sawComma |= !Double.isNaN(comma) && Double.isNaN(point);
      sawRoundThousands |= !Double.isNaN(point) && !Double.isNaN(comma) && cell.endsWith("00");
    } else if (!mayBeId) {
      sawHundreds |= point >= 100;
      sawPlainThousands |= point >= 1000;
    }
  }

  private static boolean hasMark(String cell) {
    return cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
  }

  /** Returns the number in a cell, or refuses the cell. */
  double at(Row row, int column) {
    String cell = row.cell(column);
    double point = Numerals.withPoint(cell);
    double comma = hasMark(cell) ? Numerals.withComma(cell) : point;
    if (Double.isNaN(point) && Double.isNaN(comma)) {
      String found = cell.isEmpty() ? "is empty or missing" : "is " + Numerals.quote(cell);
      throw file.mistake(
          row.line(), "cell %s %s, but must be a number".formatted(column + 1, found));
    }
    if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
      return Double.isNaN(point) ? comma : point;
    }
    if (commaGiven.isPresent() || sawPoint != sawComma) {
      return commaGiven.orElse(sawComma) ? comma : point;
    }
    // Spreadsheets separate by semicolons exactly where they write decimal commas.
    boolean hasComma = cell.indexOf(',') >= 0;
    if (sawPoint || hasComma != (separator == Separator.SEMICOLON)) {
      throw file.mistake(
          row.line(),
          "%s is ambiguous: it may be %s or %s; %s or --decimal comma"
              .formatted(
                  Numerals.quote(cell),
                  Numerals.show(point),
                  Numerals.show(comma),
                  Hints.give("decimal", "point")));
    }
    if (separator == Separator.COMMA) {
      return point;
    }
    // Whoever pads the decimals of 1.200 would have written 900.000 too.
    boolean thousands = sawRoundThousands && sawHundreds && !sawPlainThousands;
    boolean decimalComma = hasComma != thousands;
    if (!noted) {
      noted = true;
      reading.note(
          row.line(),
          "%s is read as %s; if its mark %s, so that it is %s, %s"
              .formatted(
                  Numerals.quote(cell),
                  Numerals.show(decimalComma ? comma : point),
                  thousands ? "sets off decimals and not thousands" : "sets off thousands",
                  Numerals.show(decimalComma ? point : comma),
                  Hints.give("decimal", decimalComma ? "point" : "comma")));
    }
    return decimalComma ? comma : point;
  }
}
