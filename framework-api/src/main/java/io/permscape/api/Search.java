package io.permscape.api;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/**
 * A search algorithm, in which operators are raced.
 *
 * <pre>{@code
 * @Extension(name = "descent", description = "Keeps every move that is no worse")
 * public final class Descent implements Search {
 *   public void search(SearchRun run, MutationOperator operator, RandomGenerator random) {
 *     MutablePermutation current = Permutation.random(run.size(), random).mutableCopy();
 *     MutablePermutation child = current.mutableCopy();
 *     double cost = run.cost(current);
 *     while (!run.isOver()) {
 *       child.setTo(current);
 *       operator.mutate(child, random);
 *       double after = run.costAfter(child.edit(), cost);
 *       if (after <= cost) {
 *         current.setTo(child);
 *         cost = after;
 *       }
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>No instance is used by two threads at once. One instance may make several runs in turn, which
 * must not depend on each other.
 */
public interface Search {
  /**
   * Looks for a low cost until the run is over. The run counts the evaluations and keeps the best
   * permutation, so there is nothing to return.
   *
   * @param run the problem, always to be minimised, with a budget of at least one evaluation
   * @param random the only source of chance, so that runs repeat
   */
  void search(SearchRun run, MutationOperator operator, RandomGenerator random);

  /**
   * For a search with generations: returns the evaluations that it has made when a generation ends,
   * which rise with the generation. The first after the starting population is generation 1. If
   * chance decides the number, return the most, and see {@link SearchRun#forgoUntil}.
   *
   * @param population as {@link SearchRun#population} gives it
   */
  default OptionalLong evaluationsBy(int generation, int population) {
    return OptionalLong.empty();
  }

  /**
   * Tells whether it only begins the descent within a usual budget. Operators are then scored by
   * their progress from the start, and not judged by the cost at which they end.
   */
  default boolean scoredByProgress() {
    return false;
  }

  /**
   * For a search that crosses: returns the same search with another crossover, or with none, and
   * with the same {@link #evaluationsBy}. Crossovers can then be raced in it.
   */
  default Optional<Search> withCrossover(Optional<CrossoverOperator> crossover) {
    return Optional.empty();
  }
}
