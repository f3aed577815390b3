package io.permscape.operators.crossover;

import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A coin for each element says whether its place in a or in b is its first choice. In a random
 * order, the elements take their first choice if it is free; then the others their second; then the
 * rest the leftmost free position.
 */
@Extension(
    name = "pbx",
    description =
        "Position-based: each element takes its position in a random parent, if that is free",
    groups = "paper")
final class Pbx extends Kernel {
  private static final int FREE = -1;

  private final Picks heads = Picks.mask(0.5);
  private MutablePermutation order = Permutation.identity(0).mutableCopy();
  private Permutation identity = Permutation.identity(0);
  private int[] placeInB = new int[0];

  @Override
  void draw(int[] a, int[] b, RandomGenerator random) {
    int n = a.length;
    if (order.size() != n) {
      identity = Permutation.identity(n);
      order = identity.mutableCopy();
      placeInB = new int[n];
    }
    order.setTo(identity);
    order.shuffle(0, n, random);
    heads.draw(n, random);
  }

  @Override
  void build(int[] a, int[] b, int[] child, RandomGenerator random) {
    order.copyInto(list);
    place(invert(a, byElement), invert(b, placeInB), heads.flags, list, child);
  }

  /** Each pass keeps in {@code waiting} only the elements that it could not place. */
  static void place(int[] inA, int[] inB, int[] heads, int[] waiting, int[] child) {
    Arrays.fill(child, FREE);
    int count = pass(inA, inB, heads, waiting, child.length, child);
    count = pass(inB, inA, heads, waiting, count, child);
    for (int k = 0, p = 0; k < count; p++) {
      if (child[p] == FREE) {
        child[p] = waiting[k++];
      }
    }
  }

  private static int pass(
      int[] onHeads, int[] onTails, int[] heads, int[] waiting, int count, int[] child) {
    int left = 0;
    for (int k = 0; k < count; k++) {
      int element = waiting[k];
      int p = either(heads[element], onHeads[element], onTails[element]);
      if (child[p] == FREE) {
        child[p] = element;
      } else {
        waiting[left++] = element;
      }
    }
    return left;
  }
}
