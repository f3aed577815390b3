package io.permscape.analyses.localoptima;

import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.NearestOptimum;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.List;

/** For each of some optima in turn, its distance under each metric to the nearest of the best. */
record ValleyTask(
    Configured<Landscape> landscape,
    List<Configured<Metric>> metrics,
    List<Permutation> best,
    List<Permutation> optima,
    double effortEach)
    implements Task {

  @Override
  public double[] run(TaskContext context) {
    NearestOptimum nearest =
        new NearestOptimum(
            metrics.stream().map(Configured::create).toList(),
            best,
            Equivalents.under(Subject.member(landscape, context).symmetries()));
    double[] distances = new double[metrics.size()];
    double[] result = new double[optima.size() * distances.length];
    for (int k = 0; k < optima.size(); k++) {
      nearest.measure(optima.get(k), distances);
      System.arraycopy(distances, 0, result, k * distances.length, distances.length);
    }
    return result;
  }

  @Override
  public double effort() {
    return effortEach * optima.size();
  }
}
