package io.permscape.analyses.race;

import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Significance;
import io.permscape.toolkit.statistics.Values;
import java.util.Arrays;

/**
 * An operator's final costs beside those of the best operator, paired by run, with lower better.
 * Its only yardstick is how much these costs vary, so their unit, their offset and the cost of a
 * random start play no part.
 */
final class Duel {
  /** A gap of up to this many spreads is too little to matter. */
  static final double LITTLE = 0.3;

  /** A median gap of up to this many spreads is near. */
  static final double NEAR = 2;

  private final double[] costs;
  private final double[] best;
  private final double[] gaps;

  Duel(double[] costs, double[] best) {
    this.costs = costs;
    this.best = best;
    gaps = new double[costs.length];
    Arrays.setAll(gaps, run -> Costs.change(best[run], costs[run]));
  }

  /**
   * Returns the least p-value of three tests that it is behind. Student's alone would let an
   * operator hide behind the huge variance of its own bad runs.
   */
  double doubt() {
    double doubt = 1;
    if (gaps.length > 1 && Values.mean(gaps) > 0) {
      doubt = Significance.paired(costs, best);
      if (median() > 0 || Arrays.stream(gaps).allMatch(gap -> gap >= 0)) {
        doubt = Math.min(doubt, Significance.signs(gaps));
      }
    }
    return separated() ? Math.min(doubt, chanceOfSeparation()) : doubt;
  }

  /** Tells whether each of its runs ended behind each run of the best. */
  private boolean separated() {
    return Costs.change(
            Arrays.stream(best).max().orElseThrow(), Arrays.stream(costs).min().orElseThrow())
        > 0;
  }

  /** Of all the ways to deal the runs to two equal operators, two separate them. */
  private double chanceOfSeparation() {
    double chance = 2;
    for (int k = 1; k <= gaps.length; k++) {
      chance *= (double) k / (gaps.length + k);
    }
    return chance;
  }

  Verdict verdict() {
    // On a family, most of the best operator's spread is that of the instances, which pairs cancel.
    double spread = gaps.length < 2 ? 0 : Math.min(Values.sd(best), Values.sd(gaps));
    boolean behind = separated() || doubt() < Significance.LEVEL;
    if (!behind || Values.mean(gaps) <= LITTLE * spread) {
      return Verdict.RECOMMENDED;
    }
    return median() <= NEAR * spread ? Verdict.SECOND : Verdict.NO;
  }

  private double median() {
    double[] sorted = Arrays.stream(gaps).sorted().toArray();
    return sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }
}
