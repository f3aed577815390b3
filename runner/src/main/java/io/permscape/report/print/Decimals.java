package io.permscape.report.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** How the numbers of one column or heat map are rounded for the eye, in any locale. */
public final class Decimals {
  private static final double TOO_LONG = 1e15;
  private static final int MOST_PLACES = 6;

  private final int places;
  private final boolean signed;

  private Decimals(int places, boolean signed) {
    this.places = places;
    this.signed = signed;
  }

  /** Chooses one number of places for all the values, to show about so many digits. */
  public static Decimals forValues(List<Double> values, int digits) {
    double largest = 0;
    double smallest = Double.MAX_VALUE;
    boolean whole = true;
    boolean signed = false;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
      smallest = value == 0 ? smallest : Math.min(smallest, Math.abs(value));
      whole &= value == Math.rint(value);
      signed |= value < 0;
    }
    if (whole) {
      return new Decimals(0, signed);
    }
    int places =
        largest < 10
            ? Math.max(digits, digits - 2 - exponent(largest))
            : Math.max(0, Math.min(digits, digits - exponent(smallest)));
    return new Decimals(places, signed);
  }

  /** Rounds to so many places, however small the values are. */
  static Decimals toPlaces(List<Double> values, int places) {
    return new Decimals(places, values.stream().anyMatch(value -> value < 0));
  }

  /** Rounds a value. Among values with no sign, such as p-values, only zero is shown as zero. */
  public String format(double value) {
    if (value != 0 && (places > MOST_PLACES || Math.abs(value) >= TOO_LONG)) {
      return scientific(new BigDecimal(value).round(new MathContext(3)));
    }
    if (!signed && value > 0 && value < 0.5 / StrictMath.pow(10, places)) {
      return "<" + BigDecimal.ONE.movePointLeft(places).toPlainString();
    }
    return fixed(value, places > MOST_PLACES ? 0 : places);
  }

  public static String fixed(double value, int places) {
    return withMinus(new BigDecimal(value).setScale(places, RoundingMode.HALF_UP).toPlainString());
  }

  public static String scientific(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    return withMinus(digits.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent);
  }

  public static String withMinus(String number) {
    return number.replace('-', '−');
  }

  /** Returns the power of ten of a positive number's first digit. */
  public static int exponent(double value) {
    return (int) Math.floor(StrictMath.log10(value));
  }
}
