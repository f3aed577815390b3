package io.permscape.operators.crossover;

import java.util.random.RandomGenerator;

/** A crossover whose draw is a segment or a mask. */
abstract class PickingKernel extends Kernel {
  final Picks picks;

  PickingKernel(Picks picks) {
    this.picks = picks;
  }

  @Override
  final void draw(int[] a, int[] b, RandomGenerator random) {
    picks.draw(a.length, random);
  }

  /**
   * Lists, in the order of b, the elements that a has outside the picks. Every element is written,
   * and only the count depends on it, so there is no branch.
   */
  final int[] unpickedInOrderOf(int[] a, int[] b) {
    int[] flags = picks.flags;
    int[] kept = byElement;
    int[] rest = list;
    for (int i = 0; i < a.length; i++) {
      kept[a[i]] = flags[i];
    }
    int count = 0;
    for (int element : b) {
      rest[count] = element;
      count += 1 - kept[element];
    }
    return rest;
  }
}
