package io.permscape.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A random move from a permutation to a neighbour.
 *
 * <pre>{@code
 * @Extension(name = "to-front", description = "Moves one element to the front")
 * public final class ToFront implements MutationOperator {
 *   public void mutate(MutablePermutation p, RandomGenerator random) {
 *     p.insert(random.nextInt(1, p.size()), 0);
 *   }
 * }
 * }</pre>
 *
 * <p>No instance is used by two threads at once, so fields may hold scratch arrays. The size may
 * differ from call to call.
 */
public interface MutationOperator extends SizeLimited {
  /**
   * Makes one move. The runner never passes fewer than two elements.
   *
   * @param random the only source of chance, so that runs repeat
   */
  void mutate(MutablePermutation p, RandomGenerator random);

  /**
   * Describes the move that {@link #mutate} would make with the same random numbers, so that a
   * landscape can {@linkplain Landscape#costOf price it unmade}. The move has two elements or more.
   *
   * @return false, having drawn nothing, if it cannot; a search may then stop asking
   */
  default boolean describe(Move move, RandomGenerator random) {
    return false;
  }

  /**
   * Lists the moves that {@link #mutate} chooses among at this size, if they can be listed. That
   * lets a climb prove a local optimum, and gives the operator an edit distance.
   */
  default Optional<Neighbourhood> neighbourhood(int size) {
    return Optional.empty();
  }
}
