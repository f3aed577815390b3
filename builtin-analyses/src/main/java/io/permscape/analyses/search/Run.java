package io.permscape.analyses.search;

import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.List;

/**
 * One run of one operator on one landscape, which gives the best cost at each checkpoint. It knows
 * neither the other operators nor the number of runs, so its stored result outlives both.
 */
record Run(
    Configured<Landscape> landscape,
    Configured<MutationOperator> operator,
    int number,
    int population,
    List<Integer> checkpoints,
    double effort,
    double memory)
    implements Task {

  @Override
  public double[] run(TaskContext context) {
    Evolution evolution =
        new Evolution(
            context.instance(landscape, number),
            operator.create(),
            population,
            context.random("run", landscape, operator, number));
    double[] best = new double[checkpoints.size()];
    int generation = 0;
    for (int i = 0; i < best.length; i++) {
      evolution.advance(checkpoints.get(i) - generation);
      generation = checkpoints.get(i);
      best[i] = evolution.bestCost();
    }
    return best;
  }
}
