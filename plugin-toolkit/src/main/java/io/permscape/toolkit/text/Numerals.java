package io.permscape.toolkit.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;

/** Turns text into numbers and back, the same way in every locale. */
public final class Numerals {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final String NEUTRAL_MARKS = "\\h'\u2019_";
  private static final Pattern GROUPED_FOR_POINT = grouped(',', '.');
  private static final Pattern GROUPED_FOR_COMMA = grouped('.', ',');
  private static final Pattern POINT_GROUP_MARKS = Pattern.compile("[," + NEUTRAL_MARKS + "]");
  private static final Pattern COMMA_GROUP_MARKS = Pattern.compile("[." + NEUTRAL_MARKS + "]");
  private static final char MINUS_SIGN = '\u2212';
  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST_NUMBER = 400;
  private static final int LONGEST_QUOTE = 40;

  private Numerals() {}

  private static Pattern grouped(char group, char decimal) {
    return Pattern.compile(
        "[-+\u2212]?[1-9]\\d{0,2}(?:["
            + group
            + NEUTRAL_MARKS
            + "]\\d{3}){1,6}(?:["
            + decimal
            + "]\\d*+)?");
  }

  /** Returns the finite number that a text is, with a point for decimals, or else NaN. */
  public static double parse(String text) {
    return parse(text, 0, text.length());
  }

  /** Does the same for a part of a text. Short plain numbers, the usual ones, allocate nothing. */
  public static double parse(String text, int from, int to) {
    long digits = 0;
    int count = 0;
    double divisor = 0;
    int i = from;
    for (; i < to && count < EXACT_DIGITS; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
        count++;
        divisor *= 10;
      } else if (c == '.' && divisor == 0) {
        divisor = 1;
      } else {
        break;
      }
    }
    if (i == to && count > 0) {
      // Both are exact, so their quotient is the nearest double to the decimal.
      return (double) digits / Math.max(divisor, 1);
    }
    if (to == from || to - from > LONGEST_NUMBER || Character.isLetter(text.charAt(from))) {
      return Double.NaN;
    }
    String word = text.substring(from, to).replace(MINUS_SIGN, '-');
    double value = DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Reads a cell with a decimal point and perhaps thousands marks, as in 1,234.5; or gives NaN. */
  public static double withPoint(String cell) {
    double plain = parse(cell);
    return Double.isNaN(plain) && GROUPED_FOR_POINT.matcher(cell).matches()
        ? parse(POINT_GROUP_MARKS.matcher(cell).replaceAll(""))
        : plain;
  }

  /** Reads a cell with a decimal comma and perhaps thousands marks, as in 1.234,5; or gives NaN. */
  public static double withComma(String cell) {
    if (GROUPED_FOR_COMMA.matcher(cell).matches()) {
      return parse(COMMA_GROUP_MARKS.matcher(cell).replaceAll("").replace(',', '.'));
    }
    return cell.indexOf('.') >= 0 ? Double.NaN : parse(cell.replace(',', '.'));
  }

  /** Tells whether a cell is a number with either decimal mark. */
  public static boolean isNumber(String cell) {
    return !cell.isEmpty()
        && !Character.isLetter(cell.charAt(0))
        && !(Double.isNaN(withPoint(cell)) && Double.isNaN(withComma(cell)));
  }

  /** Tells whether texts are just 1, 2, 3 and so on, or 0, 1, 2. */
  public static boolean countInOrder(List<String> texts) {
    int base = !texts.isEmpty() && parse(texts.get(0)) == 0 ? 0 : 1;
    for (int i = 0; i < texts.size(); i++) {
      if (parse(texts.get(i)) != base + i) {
        return false;
      }
    }
    return true;
  }

  /** Returns a number as a message shows it. */
  public static String show(double value) {
    BigDecimal rounded = new BigDecimal(value, MathContext.DECIMAL64).stripTrailingZeros();
    BigDecimal shorter = rounded.round(new MathContext(EXACT_DIGITS)).stripTrailingZeros();
    BigDecimal shown = shorter.doubleValue() == value ? shorter : rounded;
    return Math.abs(shown.scale()) > EXACT_DIGITS ? shown.toString() : shown.toPlainString();
  }

  /** Returns a text from a file as a message shows it: short, quoted and printable. */
  public static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + start.replace('\t', ' ').replaceAll("\\p{Cc}", "?") + '"';
  }
}
