package io.permscape.api;

import java.util.random.RandomGenerator;

/**
 * A random child of two permutations of one size.
 *
 * <pre>{@code
 * @Extension(name = "one-point", description = "The head of one parent, the rest in the other's order")
 * public final class OnePoint implements CrossoverOperator {
 *   public void cross(Permutation a, Permutation b, int[] child, RandomGenerator random) {
 *     int cut = random.nextInt(1, a.size());
 *     Permutation placeInA = a.inverse();
 *     for (int i = 0, next = cut; i < b.size(); i++) {
 *       if (placeInA.get(b.get(i)) >= cut) child[next++] = b.get(i);
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>No instance is used by two threads at once, so fields may hold scratch arrays. The size may
 * differ from call to call.
 */
public interface CrossoverOperator extends SizeLimited {
  /**
   * Makes one child. The runner never passes fewer than two elements.
   *
   * @param child starts as a copy of {@code a}, and must end with each element once
   * @param random the only source of chance, so that runs repeat
   */
  void cross(Permutation a, Permutation b, int[] child, RandomGenerator random);

  /**
   * Edits two parents into their two children, which is how searches and analyses cross. It calls
   * {@link #cross} twice, the second time with the parents exchanged. Override it if the children
   * share their cuts, or some of the work.
   */
  default void crossPair(MutablePermutation a, MutablePermutation b, RandomGenerator random) {
    int[] first = a.scratch();
    int[] second = b.scratch();
    a.copyInto(first);
    b.copyInto(second);
    cross(a.readOnly(), b.readOnly(), first, random);
    cross(b.readOnly(), a.readOnly(), second, random);
    a.assign(first);
    b.assign(second);
  }
}
