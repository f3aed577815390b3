package io.permscape.searches;

import io.permscape.api.Extension;
import io.permscape.api.MutationOperator;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/** The generational, mutation-only algorithm of Cicirello (2023), with one elite. */
@Extension(
    name = "evolution",
    description = "The paper's evolutionary algorithm, which selects very weakly")
final class Evolution implements Search {
  @Override
  public void search(SearchRun run, MutationOperator operator, RandomGenerator random) {
    Population population = new Population(run, operator, random);
    while (!run.isOver()) {
      population.breed();
    }
  }

  /** The elite is not evaluated again. */
  @Override
  public OptionalLong evaluationsBy(int generation, int population) {
    return OptionalLong.of(population + (long) generation * (population - 1));
  }

  @Override
  public boolean scoredByProgress() {
    return true;
  }
}
