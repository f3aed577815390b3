package io.permscape.analyses.crossover;

import io.permscape.analyses.race.Curve;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Significance;
import io.permscape.toolkit.statistics.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * How much better one crossover did than mutation alone, after some generation.
 *
 * @param reached its mean best cost
 * @param p of a paired t-test, with Holm's correction among the crossovers; NaN for one run
 */
record Gain(
    String crossover, double reached, double reachedAlone, Interval mean, double p, Effect effect) {
  /** With few runs the test is the stricter of the two conditions, and with many this is. */
  private static final double STANDARD_ERRORS = 3;

  /** What a crossover is shown to do. */
  enum Effect {
    HELPS,
    UNCLEAR,
    HURTS;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Compares each curve with the first, in their order.
   *
   * @param sign makes a lower value better
   */
  static List<Gain> over(List<Curve> curves, int checkpoint, double sign) {
    double[] alone = curves.get(0).at(checkpoint);
    List<Curve> crossed = curves.subList(1, curves.size());
    double[] p =
        Significance.holm(
            crossed.stream()
                .mapToDouble(one -> Significance.paired(alone, one.at(checkpoint)))
                .toArray());
    List<Gain> all = new ArrayList<>();
    for (int k = 0; k < p.length; k++) {
      double[] costs = crossed.get(k).at(checkpoint);
      double[] gains = new double[costs.length];
      Arrays.setAll(gains, run -> sign * Costs.change(costs[run], alone[run]) + 0.0);
      Interval mean = Interval.ofMean(gains);
      boolean shown =
          p[k] < Significance.LEVEL
              && Math.abs(mean.value()) > STANDARD_ERRORS * Values.standardError(gains);
      Effect effect = !shown ? Effect.UNCLEAR : mean.value() > 0 ? Effect.HELPS : Effect.HURTS;
      all.add(
          new Gain(
              crossed.get(k).operator(),
              Values.mean(costs),
              Values.mean(alone),
              mean,
              p[k],
              effect));
    }
    return all;
  }
}
