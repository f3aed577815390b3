package io.permscape.operators.crossover;

import java.util.Arrays;

/** Fills the child from the left, each position with the leftmost unused element of a parent. */
abstract class Precedence extends PickingKernel {
  Precedence(Picks picks) {
    super(picks);
  }

  /** A cursor in each parent never goes back, so it takes time n. */
  final void merge(int[] forPicked, int[] forOthers, int[] child) {
    int[] flags = picks.flags;
    int[] used = byElement;
    Arrays.fill(used, 0);
    int inPicked = 0;
    int inOthers = 0;
    for (int i = 0; i < child.length; i++) {
      int element;
      if (flags[i] == 1) {
        do {
          element = forPicked[inPicked++];
        } while (used[element] == 1);
      } else {
        do {
          element = forOthers[inOthers++];
        } while (used[element] == 1);
      }
      used[element] = 1;
      child[i] = element;
    }
  }
}
