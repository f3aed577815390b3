package io.permscape.analyses.race;

import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Significance;
import io.permscape.toolkit.statistics.Values;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * An operator's final costs beside those of the best operator, with lower better. Its only
 * yardstick is how much these costs vary, so their unit, their offset and the cost of a random
 * start play no part.
 */
final class Duel {
  /** A gap of up to this many spreads is too little to matter. */
  static final double LITTLE = 0.3;

  /** A median gap of up to this many spreads is near. */
  static final double NEAR = 2;

  private final double[] costs;
  private final double[] best;
  private final boolean paired;
  private final double[] gaps;

  /**
   * Takes the costs by run; the best operator may have made more runs.
   *
   * @param paired whether a run can be compared only with the run of the same number
   */
  Duel(double[] costs, double[] best, boolean paired) {
    this.costs = costs;
    this.best = paired ? Arrays.copyOf(best, costs.length) : best;
    this.paired = paired;
    double mean = Values.mean(best);
    gaps = new double[costs.length];
    Arrays.setAll(gaps, run -> Costs.change(paired ? best[run] : mean, costs[run]));
  }

  /**
   * Returns the least p-value of three tests that it is behind. Student's alone would let an
   * operator hide behind the huge variance of its own bad runs.
   */
  double doubt() {
    double doubt = separated() ? chanceOfSeparation() : 1;
    if (gaps.length > 1 && Values.mean(gaps) > 0) {
      doubt = Math.min(doubt, Significance.paired(costs, Arrays.copyOf(best, costs.length)));
      doubt = Math.min(doubt, 2 * (paired ? signsAbove() : ranksAbove()));
    }
    return doubt;
  }

  /** Returns the one-sided p-value of the sign test. */
  private double signsAbove() {
    return Arrays.stream(gaps).map(Math::signum).sum() > 0 ? Significance.signs(gaps) / 2 : 1;
  }

  /** Returns the one-sided p-value of Mann and Whitney's test, by the normal approximation. */
  private double ranksAbove() {
    double[] all =
        DoubleStream.concat(Arrays.stream(costs), Arrays.stream(best)).sorted().toArray();
    double[] own = Arrays.stream(costs).sorted().toArray();
    double sum = 0;
    double squares = 0;
    for (int from = 0, to = 0, next = 0; from < all.length; from = to) {
      while (to < all.length && Costs.change(all[from], all[to]) == 0) {
        to++;
      }
      double centredRank = (from + to - all.length) / 2.0;
      squares += (to - from) * centredRank * centredRank;
      for (; next < own.length && own[next] <= all[to - 1]; next++) {
        sum += centredRank;
      }
    }
    double variance = squares * own.length * best.length / all.length / (all.length - 1);
    return new NormalDistribution().cumulativeProbability((0.5 - sum) / Math.sqrt(variance));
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
    for (int k = 1; k <= costs.length; k++) {
      chance *= (double) k / (best.length + k);
    }
    return chance;
  }

  Verdict verdict() {
    // On a family, most of the best operator's spread is that of the instances, which pairs cancel.
    double spread =
        gaps.length < 2 ? 0 : paired ? Math.min(Values.sd(best), Values.sd(gaps)) : Values.sd(best);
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
