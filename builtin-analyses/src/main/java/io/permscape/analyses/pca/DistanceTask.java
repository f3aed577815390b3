package io.permscape.analyses.pca;

import io.permscape.analyses.Batch;
import io.permscape.analyses.optima.LexicographicOrder;
import io.permscape.api.Configured;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The {@link Moments} of the distances from the identity to a batch of permutations. With that
 * reference each permutation is its own relabelling, so no metric needs another.
 *
 * @param enumerated whether the batch holds lexicographic ranks, rather than random samples
 */
record DistanceTask(
    List<Configured<Metric>> metrics, int size, boolean enumerated, Batch batch, double effortEach)
    implements Task {
  /** Each metric takes a block of permutations in turn, which stays in the first-level cache. */
  private static final int BLOCK_ELEMENTS = 2048;

  @Override
  public double[] run(TaskContext context) {
    Permutation identity = Permutation.identity(size);
    PreparedMetric[] prepared =
        metrics.stream().map(m -> m.create().prepare(identity)).toArray(PreparedMetric[]::new);
    RandomGenerator random = context.random("distances", batch.first());
    MutablePermutation p = LexicographicOrder.at(size, enumerated ? batch.first() : 0);
    Moments moments = new Moments(prepared.length);
    MutablePermutation[] block = new MutablePermutation[Math.max(1, BLOCK_ELEMENTS / size)];
    Arrays.setAll(block, k -> p.mutableCopy());
    double[][] distances = new double[prepared.length][block.length];
    for (long done = 0; done < batch.count(); done += block.length) {
      int count = (int) Math.min(block.length, batch.count() - done);
      if (enumerated) {
        enumerate(p, done == 0, block, count);
      } else {
        sample(p, random, block, count);
      }
      for (int m = 0; m < prepared.length; m++) {
        prepared[m].distances(block, count, distances[m]);
      }
      add(distances, count, moments);
    }
    return moments.toArray();
  }

  private static void enumerate(
      MutablePermutation p, boolean starting, MutablePermutation[] block, int count) {
    for (int k = 0; k < count; k++) {
      if (k > 0 || !starting) {
        LexicographicOrder.advance(p);
      }
      block[k].setTo(p);
    }
  }

  private static void sample(
      MutablePermutation p, RandomGenerator random, MutablePermutation[] block, int count) {
    for (int k = 0; k < count; k++) {
      p.shuffle(0, p.size(), random);
      block[k].setTo(p);
    }
  }

  private static void add(double[][] distances, int count, Moments moments) {
    double[] row = new double[distances.length];
    for (int k = 0; k < count; k++) {
      for (int m = 0; m < row.length; m++) {
        row[m] = distances[m][k];
      }
      moments.add(row);
    }
  }

  @Override
  public double effort() {
    return effortEach * (double) batch.count();
  }
}
