package io.permscape.analyses.pca;

import io.permscape.analyses.statistics.Batch;
import io.permscape.analyses.statistics.Moments;
import io.permscape.api.Configured;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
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

  @Override
  public double[] run(TaskContext context) {
    Permutation identity = Permutation.identity(size);
    PreparedMetric[] prepared =
        metrics.stream().map(m -> m.create().prepare(identity)).toArray(PreparedMetric[]::new);
    RandomGenerator random = context.random("distances", batch.first());
    MutablePermutation p = LexicographicOrder.at(size, enumerated ? batch.first() : 0);
    Moments moments = new Moments(prepared.length);
    double[] distances = new double[prepared.length];
    for (long k = 0; k < batch.count(); k++) {
      if (!enumerated) {
        p.shuffle(0, size, random);
      } else if (k > 0) {
        LexicographicOrder.advance(p);
      }
      measure(prepared, p, distances);
      moments.add(distances);
    }
    return moments.toArray();
  }

  private static void measure(PreparedMetric[] prepared, Permutation p, double[] distances) {
    for (int m = 0; m < prepared.length; m++) {
      distances[m] = prepared[m].distance(p);
    }
  }

  @Override
  public double effort() {
    return effortEach * (double) batch.count();
  }
}
