package io.permscape.analyses.crossover;

import io.permscape.analyses.race.Run;
import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
import io.permscape.api.Search;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.List;

/**
 * A run in which the search has another crossover. Its result is that of a {@link Run}.
 *
 * @param crossover one, or none for mutation alone
 */
record CrossoverRun(Run plain, List<Configured<CrossoverOperator>> crossover, double effort)
    implements Task {
  @Override
  public double[] run(TaskContext context) {
    Search search =
        plain
            .search()
            .create()
            .withCrossover(crossover.stream().findFirst().map(Configured::create))
            .orElseThrow();
    return plain.run(search, label(), context);
  }

  String label() {
    return crossover.isEmpty() ? CrossoverRace.NONE : crossover.get(0).label();
  }

  @Override
  public double memory() {
    return 2 * plain.memory();
  }
}
