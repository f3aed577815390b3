package io.permscape.landscapes.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Turns text into numbers and back, the same way in every locale. */
final class Numerals {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final char MINUS_SIGN = '\u2212';
  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST_NUMBER = 400;
  private static final int LONGEST_QUOTE = 40;

  private Numerals() {}

  /** Returns the finite number that a text is, with a point for decimals, or else NaN. */
  static double parse(String text) {
    return parse(text, 0, text.length());
  }

  /** Does the same for a part of a text. Short plain numbers, the usual ones, allocate nothing. */
  static double parse(String text, int from, int to) {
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

  /** Returns a number as a message shows it. */
  static String show(double value) {
    BigDecimal rounded = new BigDecimal(value, MathContext.DECIMAL64).stripTrailingZeros();
    BigDecimal shorter = rounded.round(new MathContext(EXACT_DIGITS)).stripTrailingZeros();
    BigDecimal shown = shorter.doubleValue() == value ? shorter : rounded;
    return Math.abs(shown.scale()) > EXACT_DIGITS ? shown.toString() : shown.toPlainString();
  }

  /** Returns a text from a file as a message shows it: short, quoted and printable. */
  static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + start.replaceAll("\\p{Cc}", "?") + '"';
  }
}
