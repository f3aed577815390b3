package io.permscape.analyses.fdc;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Cloud;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.NearestOptimum;
import io.permscape.analyses.verdicts.Folds;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A batch of random permutations. The result has a section for each metric: the {@link Moments} of
 * distance and cost (negated if maximised), then their {@link Folds}, then distance and cost of
 * each sample that is drawn.
 */
record SampleTask(
    Configured<Landscape> landscape,
    List<Permutation> optima,
    List<Configured<Metric>> metrics,
    Batch batch,
    double effortEach)
    implements Task {
  private static final int POINTS_AT = Moments.length(2) + Folds.LENGTH;

  @Override
  public double[] run(TaskContext context) {
    Landscape problem = Subject.member(landscape, context);
    NearestOptimum nearest =
        new NearestOptimum(
            metrics.stream().map(Configured::create).toList(),
            optima,
            Equivalents.under(problem.symmetries()));
    RandomGenerator random = context.random("samples", landscape, batch.first());
    Moments[] moments = new Moments[metrics.size()];
    Arrays.setAll(moments, m -> new Moments(2));
    Folds[] folds = new Folds[metrics.size()];
    Arrays.setAll(folds, m -> new Folds());
    SampleBlock block = new SampleBlock(problem, nearest, moments.length);
    double[] result = new double[section(moments.length)];
    for (long done = 0; done < batch.count(); done += block.size()) {
      block.draw(batch.count() - done, random);
      for (int m = 0; m < moments.length; m++) {
        block.addTo(moments[m], folds[m], batch.first() + done, m);
        for (int k = 0; k < block.size() && done + k < drawn(); k++) {
          result[point(m, (int) done + k)] = block.distance(k, m);
          result[point(m, (int) done + k) + 1] = block.cost(k);
        }
      }
    }
    for (int m = 0; m < moments.length; m++) {
      System.arraycopy(moments[m].toArray(), 0, result, section(m), Moments.length(2));
      System.arraycopy(folds[m].toArray(), 0, result, section(m) + Moments.length(2), Folds.LENGTH);
    }
    return result;
  }

  /** Returns how many of its samples the figure shows. */
  int drawn() {
    return (int) Math.max(0, Math.min(batch.count(), Cloud.POINTS - batch.first()));
  }

  /** Returns where a metric's moments start in the result. */
  int section(int metric) {
    return metric * (POINTS_AT + 2 * drawn());
  }

  /** Returns where a sample's distance stands in the result; its cost follows. */
  int point(int metric, int sample) {
    return section(metric) + POINTS_AT + 2 * sample;
  }

  @Override
  public double effort() {
    return effortEach * (double) batch.count();
  }
}
