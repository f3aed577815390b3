package io.permscape.analyses.ruggedness;

import io.permscape.toolkit.statistics.Interval;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The measures of ruggedness, each a function of some walks taken together. */
enum Measure {
  R1,
  CORRELATION_LENGTH,
  COEFFICIENT,
  RATE_OF_CHANGE,
  NEUTRALITY,
  INFORMATION_CONTENT,
  DENSITY_BASIN,
  PARTIAL_INFORMATION,
  INFORMATION_STABILITY;

  /** Returns its name in results. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  Interval estimate(List<Walk> walks) {
    return switch (this) {
      case R1 -> autocorrelation(walks, 1);
      case CORRELATION_LENGTH, COEFFICIENT, RATE_OF_CHANGE ->
          Interval.byJackknife(walks, this::valueOf).clamped(0, Double.POSITIVE_INFINITY);
      case NEUTRALITY, INFORMATION_CONTENT, DENSITY_BASIN, PARTIAL_INFORMATION ->
          Interval.byJackknife(walks, this::valueOf).clamped(0, 1);
      // The largest change seen is a bound on the largest there is, not an estimate around it.
      case INFORMATION_STABILITY -> Interval.bare(valueOf(walks));
    };
  }

  static Interval autocorrelation(List<Walk> walks, int lag) {
    return Interval.byJackknife(walks, some -> Walk.autocorrelation(some, lag)).clamped(-1, 1);
  }

  private double valueOf(List<Walk> walks) {
    return switch (this) {
      case R1 -> Walk.autocorrelation(walks, 1);
      case CORRELATION_LENGTH -> -1 / StrictMath.log(Math.abs(R1.valueOf(walks)));
      case COEFFICIENT -> 1 / (1 - R1.valueOf(walks));
      case RATE_OF_CHANGE -> perStep(walks, Walk::totalChange);
      case NEUTRALITY -> perStep(walks, Walk::neutralSteps);
      case INFORMATION_CONTENT -> entropy(walks, false, 6);
      case DENSITY_BASIN -> entropy(walks, true, 3);
      case PARTIAL_INFORMATION -> perStep(walks, Walk::slopes);
      case INFORMATION_STABILITY ->
          walks.stream().mapToDouble(Walk::largestChange).max().orElseThrow();
    };
  }

  private static double perStep(List<Walk> walks, ToDoubleFunction<Walk> count) {
    return total(walks, count) / total(walks, Walk::steps);
  }

  /** Returns the entropy, to a base, of the pairs of equal codes or of unequal ones. */
  private static double entropy(List<Walk> walks, boolean equal, int base) {
    double allPairs = total(walks, walk -> walk.steps() - 1);
    double entropy = 0;
    for (int pair = 0; pair < Walk.CODES * Walk.CODES; pair++) {
      int first = pair / Walk.CODES;
      int second = pair % Walk.CODES;
      double share = total(walks, walk -> walk.pairs(first, second)) / allPairs;
      if ((first == second) == equal && share > 0) {
        entropy -= share * StrictMath.log(share) / StrictMath.log(base);
      }
    }
    return entropy;
  }

  private static double total(List<Walk> walks, ToDoubleFunction<Walk> count) {
    return walks.stream().mapToDouble(count).reduce(0, Double::sum);
  }
}
