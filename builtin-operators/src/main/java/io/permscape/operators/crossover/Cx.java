package io.permscape.operators.crossover;

import io.permscape.api.Extension;
import java.util.random.RandomGenerator;

/**
 * From a random position p, goes to the position in a of {@code b[p]}, until it is back. The child
 * has b on this one cycle, and a elsewhere.
 */
@Extension(name = "cx", description = "Cycle: exchanges one cycle of positions", groups = "paper")
final class Cx extends Kernel {
  private int start;

  @Override
  void draw(int[] a, int[] b, RandomGenerator random) {
    start = random.nextInt(a.length);
  }

  @Override
  void build(int[] a, int[] b, int[] child, RandomGenerator random) {
    if (a[start] == b[start]) {
      return;
    }
    int[] placeInA = invert(a, byElement);
    int p = start;
    do {
      child[p] = b[p];
      p = placeInA[b[p]];
    } while (p != start);
  }
}
