package io.permscape.toolkit.statistics;

import io.permscape.api.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.TDistribution;

/** An estimate with its 95% confidence interval. What is undefined is NaN here, and never shown. */
public record Interval(double value, double low, double high) {
  private static final double NORMAL_QUANTILE = 1.959963984540054;

  /** Returns a value that has no interval. */
  public static Interval bare(double value) {
    return new Interval(value, Double.NaN, Double.NaN);
  }

  /** Returns the correlation of the first two variables, with Fisher's interval. */
  public static Interval ofCorrelation(Moments moments) {
    double r = moments.correlation(0, 1).orElse(Double.NaN);
    if (moments.count() <= 3) {
      return bare(r);
    }
    // The addition rule of tanh gives tanh(atanh(r) ± margin), and stays finite at r = ±1.
    double t = StrictMath.tanh(NORMAL_QUANTILE / Math.sqrt((double) moments.count() - 3));
    return new Interval(r, (r - t) / (1 - r * t), (r + t) / (1 + r * t));
  }

  /** Returns the mean of a variable, with Student's interval. */
  public static Interval ofMean(Moments moments, int variable) {
    double error = moments.sd(variable) / Math.sqrt((double) moments.count());
    return student(moments.mean(variable), error, moments.count());
  }

  /** Returns the mean of one or more independent values, with Student's interval. */
  public static Interval ofMean(double[] values) {
    return student(Values.mean(values), Values.standardError(values), values.length);
  }

  /**
   * Returns a value with the middle 95% of its bootstrap resamples, of which it takes 40 or more.
   */
  public static Interval byBootstrap(double value, double[] resampled) {
    double[] sorted = resampled.clone();
    Arrays.sort(sorted);
    int tail = sorted.length / 40;
    return new Interval(value, sorted[tail - 1], sorted[sorted.length - tail]);
  }

  /**
   * Returns a statistic of independent parts. Its interval comes from the jackknife, which leaves
   * out each part in turn, and so holds however the data within a part depend on each other.
   */
  public static <T> Interval byJackknife(List<T> parts, ToDoubleFunction<List<T>> statistic) {
    double value = statistic.applyAsDouble(parts);
    int count = parts.size();
    if (count < 2 || Double.isNaN(value)) {
      return bare(value);
    }
    Moments without = new Moments(1);
    for (int i = 0; i < count; i++) {
      List<T> others = new ArrayList<>(parts);
      others.remove(i);
      without.add(statistic.applyAsDouble(others));
    }
    return student(value, without.sd(0) * (count - 1) / Math.sqrt(count), count);
  }

  /** Returns Student's interval about a value whose standard error comes from that many parts. */
  public static Interval student(double value, double standardError, long count) {
    if (count < 2) {
      return bare(value);
    }
    double t = new TDistribution((double) count - 1).inverseCumulativeProbability(0.975);
    return new Interval(value, value - t * standardError, value + t * standardError);
  }

  /** Tells whether there is an estimate. */
  public boolean isDefined() {
    return Double.isFinite(value);
  }

  /** Tells whether there is an estimate with an interval. */
  public boolean hasBounds() {
    return isDefined() && Double.isFinite(low) && Double.isFinite(high);
  }

  /** Cuts the interval to the values that are possible. */
  public Interval clamped(double least, double most) {
    return new Interval(value, Math.max(least, low), Math.min(most, high));
  }

  /** Returns the value and the two ends as cells of a table, each empty if undefined. */
  public List<Object> cells() {
    return DoubleStream.of(value, low, high)
        .<Object>mapToObj(x -> Double.isFinite(x) ? x + 0.0 : "")
        .toList();
  }

  /** Gives a mark this interval, if there is one. */
  public Mark around(Mark mark) {
    return hasBounds() ? mark.within(low, high) : mark;
  }
}
