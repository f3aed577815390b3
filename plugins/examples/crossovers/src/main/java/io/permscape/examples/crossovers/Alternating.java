package io.permscape.examples.crossovers;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import java.util.random.RandomGenerator;

/** Reads a[0], b[0], a[1], b[1] and so on, and keeps each element where it first comes up. */
@Extension(name = "alternating", description = "Takes the parents' elements in turns")
public final class Alternating implements CrossoverOperator {
  @Override
  public void cross(Permutation a, Permutation b, int[] child, RandomGenerator random) {
    boolean[] taken = new boolean[child.length];
    for (int turn = 0, filled = 0; filled < child.length; turn++) {
      int element = (turn % 2 == 0 ? a : b).get(turn / 2);
      if (!taken[element]) {
        taken[element] = true;
        child[filled++] = element;
      }
    }
  }
}
