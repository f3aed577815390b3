package io.permscape.searches;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/**
 * The self-adapting genetic algorithm of Cicirello (IJCCI 2023), with tournaments and one elite.
 */
@Extension(
    name = "genetic",
    description = "A genetic algorithm that adapts its own rates of crossover and mutation")
record Genetic(
    @Param(description = "The crossover, or none", defaultValue = "pmx", emptyWord = "none")
        Optional<CrossoverOperator> crossover)
    implements Search {

  @Override
  public void search(SearchRun run, MutationOperator operator, RandomGenerator random) {
    Optional<String> refusal = crossover.flatMap(one -> one.refusal(run.size()));
    if (refusal.isPresent()) {
      throw new InputException(
          "the crossover of the search genetic cannot run at size %s: %s; give it another, as in {type: genetic, crossover: pmx}"
              .formatted(run.size(), refusal.get()));
    }
    GenePool pool = new GenePool(run, random);
    for (long generation = 1; !run.isOver(); generation++) {
      pool.select();
      if (crossover.isPresent()) {
        pool.cross(crossover.get());
      }
      pool.mutate(operator);
      pool.adapt();
      pool.replace();
      run.forgoUntil(allowedBy(generation, run.population()));
    }
  }

  @Override
  public OptionalLong evaluationsBy(int generation, int population) {
    return OptionalLong.of(allowedBy(generation, population));
  }

  /** Chance decides how many children are evaluated, so a generation is charged the most. */
  private static long allowedBy(long generation, int population) {
    long children = population - 1L;
    return population + generation * (children + children / 2 * 2);
  }

  @Override
  public Optional<Search> withCrossover(Optional<CrossoverOperator> other) {
    return Optional.of(new Genetic(other));
  }
}
