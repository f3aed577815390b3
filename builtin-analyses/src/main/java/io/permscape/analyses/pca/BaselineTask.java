package io.permscape.analyses.pca;

import io.permscape.api.Configured;
import io.permscape.api.Metric;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.List;

/** The mean distance between two random permutations, under each metric. */
record BaselineTask(List<Configured<Metric>> metrics, int size, double effort) implements Task {
  @Override
  public double[] run(TaskContext context) {
    return PairDistances.means(
        metrics, size, (p, random) -> p.shuffle(0, size, random), context.random("baseline"));
  }
}
