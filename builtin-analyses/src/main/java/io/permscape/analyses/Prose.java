package io.permscape.analyses;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as they stand in a sentence, whatever the locale. */
public final class Prose {
  private Prose() {}

  /** Joins words as in "a, b and c". */
  public static String list(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** Groups the digits, as in "3,628,800". */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Counts a noun whose plural ends in s, as in "2 metrics". */
  public static String count(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Shows a share as a whole percentage. */
  public static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  /** Shows a number with a fixed count of decimals. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Shows a cost, to six significant digits. */
  public static String cost(double value) {
    return significant(value, 6);
  }

  /** Shows a mean of costs, whose last digits are chance, to four significant digits. */
  public static String mean(double value) {
    return significant(value, 4);
  }

  /** Groups the digits of a number, and rounds its decimals to so many significant digits. */
  public static String significant(double value, int digits) {
    if (Math.abs(value) >= 1e18 || (value != 0 && Math.abs(value) < 1e-9)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
    int decimals = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().scale();
    return String.format(Locale.ROOT, "%,." + Math.max(0, decimals) + "f", value + 0.0);
  }
}
