package io.permscape.toolkit.statistics;

import java.util.Arrays;

/**
 * The mean and spread of an array that is not empty. They are exact for equal values, and do not
 * overflow for huge ones.
 */
public final class Values {
  private Values() {}

  /** Returns the mean. */
  public static double mean(double[] values) {
    int unit = unit(values);
    double sum = 0;
    boolean equal = true;
    for (double value : values) {
      sum += Math.scalb(value, -unit);
      equal &= value == values[0];
    }
    return equal ? values[0] : Math.scalb(sum / values.length, unit);
  }

  /** Returns the sample standard deviation, which is NaN for one value. */
  public static double sd(double[] values) {
    int unit = unit(values);
    double mean = Math.scalb(mean(values), -unit);
    double squares = 0;
    for (double value : values) {
      double deviation = Math.scalb(value, -unit) - mean;
      squares += deviation * deviation;
    }
    return Math.scalb(Math.sqrt(squares / (values.length - 1)), unit);
  }

  /** Returns the standard error of the mean, which is NaN for one value. */
  public static double standardError(double[] values) {
    return sd(values) / Math.sqrt(values.length);
  }

  /** Returns the exponent of a power of two; working in such a unit loses no digit. */
  private static int unit(double[] values) {
    return Arrays.stream(values).mapToInt(Math::getExponent).max().orElseThrow();
  }
}
