package io.permscape.analyses.verdicts;

import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Independent pairs of numbers, dealt in turn into folds. Leaving out each fold tells the error of
 * a statistic, whatever the distribution. It belongs to one thread.
 */
public final class Folds {
  private static final int COUNT = 20;

  /** The length of {@link #toArray}. */
  public static final int LENGTH = COUNT * Moments.length(2);

  private final List<Moments> folds = Stream.generate(() -> new Moments(2)).limit(COUNT).toList();
  private final double[] pair = new double[2];

  /** Adds the pair of that number, which decides its fold. */
  public void add(long number, double x, double y) {
    pair[0] = x;
    pair[1] = y;
    folds.get((int) (number % COUNT)).add(pair);
  }

  /** Returns the moments of each fold in turn. */
  public double[] toArray() {
    return folds.stream().flatMapToDouble(fold -> Arrays.stream(fold.toArray())).toArray();
  }

  /** Adds what {@link #toArray} wrote, from an offset on. */
  public void merge(double[] array, int offset) {
    for (int k = 0; k < COUNT; k++) {
      folds.get(k).merge(Moments.fromArray(2, array, offset + k * Moments.length(2)));
    }
  }

  /** Returns a statistic of all pairs, with an interval if every fold holds one. */
  public Interval estimate(ToDoubleFunction<Moments> statistic) {
    return isFilled()
        ? Interval.byJackknife(folds, some -> statistic.applyAsDouble(merged(some)))
        : Interval.bare(statistic.applyAsDouble(merged(folds)));
  }

  /** Returns the correlation's {@linkplain Leaders#pseudoValues parts}; none if a fold is empty. */
  public double[] partsOfCorrelation() {
    return isFilled()
        ? Leaders.pseudoValues(folds, some -> merged(some).correlation(0, 1).orElse(Double.NaN))
        : new double[0];
  }

  private boolean isFilled() {
    return folds.stream().allMatch(fold -> fold.count() > 0);
  }

  private static Moments merged(List<Moments> some) {
    return Moments.merged(2, some.stream().map(Moments::toArray).toList(), 0);
  }
}
