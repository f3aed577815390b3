package io.permscape.analyses.pca;

import io.permscape.api.Configured;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** Mean distances from a random parent to its child. */
final class PairDistances {
  /** Enough for a standard error of about 0.002 in a footprint. */
  private static final int MOST_PAIRS = 20_000;

  private static final int FEWEST_PAIRS = 200;

  /** A slow metric stops at this effort, so that it does not hold up the step. */
  private static final double EFFORT_EACH = 5e7;

  private PairDistances() {}

  /** Returns the mean under each metric. Each sees the same pairs, whichever others are listed. */
  static double[] means(
      List<Configured<Metric>> configured,
      int size,
      MutationOperator move,
      RandomGenerator random) {
    Permutation identity = Permutation.identity(size);
    Metric[] metrics = configured.stream().map(Configured::create).toArray(Metric[]::new);

    int[] pairs = Arrays.stream(metrics).mapToInt(metric -> pairs(metric, size)).toArray();
    int most = Arrays.stream(pairs).max().orElse(0);

    MutablePermutation parent = identity.mutableCopy();
    MutablePermutation child = identity.mutableCopy();
    MutablePermutation relabelled = identity.mutableCopy();
    DoubleSupplier[] distances =
        Arrays.stream(metrics)
            .map(metric -> gauge(metric, parent, child, relabelled))
            .toArray(DoubleSupplier[]::new);
    double[] sums = new double[metrics.length];
    for (int pair = 0; pair < most; pair++) {
      parent.shuffle(0, size, random);
      child.setTo(parent);
      move.mutate(child, random);
      relabelled.compose(parent.inverse(), child);
      for (int m = 0; m < metrics.length; m++) {
        if (pair < pairs[m]) {
          sums[m] += distances[m].getAsDouble();
        }
      }
    }
    Arrays.setAll(sums, m -> sums[m] / pairs[m]);
    return sums;
  }

  /** Reads the distance off three buffers; one relabelling serves all metrics that allow it. */
  private static DoubleSupplier gauge(
      Metric metric, Permutation parent, Permutation child, Permutation relabelled) {
    if (!metric.ignoresLabels()) {
      return () -> metric.distance(child, parent);
    }
    PreparedMetric fromIdentity = metric.prepare(Permutation.identity(parent.size()));
    return () -> fromIdentity.distance(relabelled);
  }

  static double effort(List<Configured<Metric>> metrics, int size) {
    return 5.0 * size * MOST_PAIRS
        + metrics.stream()
            .map(Configured::create)
            .mapToDouble(metric -> pairs(metric, size) * metric.effort(size))
            .sum();
  }

  private static int pairs(Metric metric, int size) {
    return (int) Math.max(FEWEST_PAIRS, Math.min(MOST_PAIRS, EFFORT_EACH / metric.effort(size)));
  }
}
