package io.permscape.analyses.dispersion;

import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.NearestOptimum;
import io.permscape.analyses.sampling.UniformPoints;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.List;

/**
 * The distances between all pairs of some points, which are dealt in turn into folds. The result
 * holds, for each two folds, the sum of the distances from one to the other and their number.
 */
record PairsTask(UniformPoints points, Configured<Metric> metric, List<Long> numbers, double effort)
    implements Task {
  static final int FOLDS = 20;

  @Override
  public double[] run(TaskContext context) {
    Landscape problem = Subject.member(points.landscape(), context);
    Equivalents equivalents = Equivalents.under(problem.symmetries());
    List<Metric> measure = List.of(metric.create());
    List<Permutation> members =
        numbers.stream().map(number -> points.point(number, problem.size(), context)).toList();
    double[] result = new double[2 * FOLDS * FOLDS];
    double[] distance = new double[1];
    long[] order = numbers.stream().mapToLong(Long::longValue).toArray();
    for (int i = 0; i < order.length; i++) {
      NearestOptimum to = new NearestOptimum(measure, List.of(members.get(i)), equivalents);
      for (int j = 0; j < order.length; j++) {
        // The numbers decide which of a pair is turned, so an exact mean depends on no shuffle.
        if (order[j] < order[i]) {
          to.measure(members.get(j), distance);
          result[cell(i % FOLDS, j % FOLDS)] += distance[0];
          result[cell(i % FOLDS, j % FOLDS) + 1]++;
        }
      }
    }
    return result;
  }

  private static int cell(int fold, int other) {
    return 2 * (fold * FOLDS + other);
  }

  /** Returns the mean distance within some folds of a result, or NaN if they hold no pair. */
  static double mean(double[] result, List<Integer> folds) {
    double sum = 0;
    double pairs = 0;
    for (int fold : folds) {
      for (int other : folds) {
        sum += result[cell(fold, other)];
        pairs += result[cell(fold, other) + 1];
      }
    }
    return sum / pairs;
  }
}
