package io.permscape.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * A problem: a cost for each permutation of one size.
 *
 * <pre>{@code
 * @Extension(name = "weighted-sum", description = "Heavy elements belong in front")
 * public final class WeightedSum implements Landscape {
 *   public int size() { return 20; }
 *   public double cost(Permutation p) {
 *     double sum = 0;
 *     for (int i = 0; i < p.size(); i++) sum += i * p.get(i);
 *     return sum;
 *   }
 * }
 * }</pre>
 *
 * <p>No instance is used by two threads at once, so fields may hold scratch arrays. Keep large data
 * in {@link SharedData}.
 */
public interface Landscape {
  /** Returns the number of elements. */
  int size();

  /** Returns the objective value: finite, of any sign, and the same for the same permutation. */
  double cost(Permutation p);

  /**
   * Returns {@code cost(edit.after())}. Override it to look only at what the edit touched. Searches
   * feed each result back in as {@code before}, so rounding errors must not add up: add whole
   * numbers or fixed-point values, or evaluate in full.
   *
   * @param before the cost of {@code edit.before()}
   */
  default double costAfter(Edit edit, double before) {
    return cost(edit.after());
  }

  /**
   * Returns the cost that a permutation would have after a move, which is not made. Override it
   * only where that takes a few steps at any size, for budgets assume so. Rounding errors must not
   * add up, as for {@link #costAfter}.
   *
   * @param before the cost of the parent
   * @return NaN if it cannot; a search then makes the move, and may stop asking
   */
  default double costOf(Permutation parent, Move move, double before) {
    return Double.NaN;
  }

  /**
   * Writes the costs of the first {@code count} permutations. Override it where many at once are
   * cheaper than each alone.
   */
  default void costs(Permutation[] all, int count, double[] costs) {
    for (int k = 0; k < count; k++) {
      costs[k] = cost(all[k]);
    }
  }

  /** Tells whether a higher value of {@link #cost} is better. */
  default boolean maximised() {
    return false;
  }

  /** Returns the changes that turn a solution into an equivalent one of the same cost. */
  default Set<Symmetry> symmetries() {
    return Set.of();
  }

  /**
   * Returns the best solutions known, each standing for its equivalents. They count as proven
   * optima when {@link #optimalCost} is known, and as given solutions otherwise.
   */
  default List<Permutation> optima() {
    return List.of();
  }

  /** Returns the proven best cost, at which a search may stop. */
  default OptionalDouble optimalCost() {
    return OptionalDouble.empty();
  }

  /**
   * Draws one member of a family of random problems. Analyses always evaluate a drawn member, and
   * ask the family only for its size, effort and direction, which all members share.
   */
  default Landscape instance(RandomGenerator random) {
    return this;
  }

  /** Returns the rough number of elementary steps in one full evaluation, for budgets. */
  default double effort() {
    return size();
  }

  /**
   * Returns the name of each element, by which a solution file may list it; or none. Names that are
   * all numbers are the elements' ids: a solution that lists just these numbers means them, and not
   * the elements' places.
   */
  default List<String> elementNames() {
    return List.of();
  }

  /**
   * Says what a permutation stands for, if there is more to say than its cost. It is asked only of
   * solutions that are shown to the user, so it need not be fast.
   */
  default Optional<Decoded> decodeSolution(Permutation p) {
    return Optional.empty();
  }

  /**
   * Draws a solution, if the problem has a picture: {@linkplain Figure.Kind#ROUTES routes}, a
   * {@linkplain Figure.Kind#GANTT schedule}, or any other figure. The report adds the landscape's
   * label to its name and title. It need not be fast.
   */
  default Optional<Figure> drawSolution(Permutation p) {
    return Optional.empty();
  }

  /** Returns what the user should be told about it, such as a constraint that is not applied. */
  default List<String> notes() {
    return List.of();
  }

  /**
   * Says what was read from a file, as headings and texts in the order in which to show them; or
   * nothing. A format's landscape gives the {@code problem} in a few words, and whatever else
   * applies, such as {@code columns used}, {@code columns ignored} and {@code rows left out}. The
   * file, the format, the size and the direction are added for it.
   */
  default Map<String, String> whatWasRead() {
    return Map.of();
  }
}
