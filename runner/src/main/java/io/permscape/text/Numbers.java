package io.permscape.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers at full precision, the same way in every locale and on every JDK. */
public final class Numbers {
  private Numbers() {}

  /**
   * Returns the fewest digits that read back as this value, as in {@code 7542}, {@code -0.25} and
   * {@code 1.5e-17}. Only magnitudes below 1e-9 or from 1e21 get an exponent. Zero has no sign.
   */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double magnitude = Math.abs(value);
    if (magnitude < 0x1p53 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    BigDecimal decimal = shortest(value).stripTrailingZeros();
    if (magnitude >= 1e-9 && magnitude < 1e21) {
      return decimal.toPlainString();
    }
    int exponent = decimal.precision() - decimal.scale() - 1;
    return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Double.toString will not do: before Java 19 it gives some values a digit too many. */
  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    // At most one decimal of 15 digits reads as a normal double, so shorter ones show up there.
    for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(nearest.toString()) == value) {
        return nearest;
      }
      // A power of two has twice the room above it, so the farther decimal may still fit.
      if (Math.abs(value) == Math.scalb(1.0, Math.getExponent(value))) {
        BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
        if (Double.parseDouble(above.toString()) == value) {
          return above;
        }
      }
    }
  }
}
