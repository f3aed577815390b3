package io.permscape.benchmarks.rival;

import java.util.random.RandomGenerator;
import org.cicirello.permutations.Permutation;

/** The edge table of two tours, which one child of edge recombination uses up. */
final class RivalEdges {
  private final int[][] neighbours;
  private final boolean[][] common;
  private final int[] counts;

  RivalEdges(Permutation a, Permutation b) {
    int n = a.length();
    neighbours = new int[n][4];
    common = new boolean[n][4];
    counts = new int[n];
    for (Permutation parent : new Permutation[] {a, b}) {
      for (int i = 0, before = n - 1; i < n; before = i++) {
        link(parent.get(before), parent.get(i));
        link(parent.get(i), parent.get(before));
      }
    }
  }

  private void link(int from, int to) {
    int slot = slotOf(from, to);
    if (slot < counts[from]) {
      common[from][slot] = true;
    } else {
      neighbours[from][counts[from]++] = to;
    }
  }

  private int slotOf(int from, int to) {
    int slot = 0;
    while (slot < counts[from] && neighbours[from][slot] != to) {
      slot++;
    }
    return slot;
  }

  int[] tour(int start, boolean enhanced, RandomGenerator random) {
    int n = counts.length;
    int[] child = new int[n];
    boolean[] used = new boolean[n];
    int[] candidates = new int[n];
    child[0] = start;
    for (int i = 1; i < n; i++) {
      int last = child[i - 1];
      used[last] = true;
      boolean onlyCommon = false;
      for (int k = 0; k < counts[last]; k++) {
        unlink(neighbours[last][k], last);
        onlyCommon |= enhanced && common[last][k];
      }
      int count = 0;
      for (int k = 0; k < counts[last]; k++) {
        if (!onlyCommon || common[last][k]) {
          candidates[count++] = neighbours[last][k];
        }
      }
      for (int element = 0; counts[last] == 0 && element < n; element++) {
        if (!used[element]) {
          candidates[count++] = element;
        }
      }
      child[i] = withFewest(candidates, count, random);
    }
    return child;
  }

  private void unlink(int from, int to) {
    int slot = slotOf(from, to);
    int end = --counts[from];
    neighbours[from][slot] = neighbours[from][end];
    common[from][slot] = common[from][end];
  }

  private int withFewest(int[] candidates, int count, RandomGenerator random) {
    int tied = 1;
    for (int k = 1; k < count; k++) {
      int lead = counts[candidates[0]] - counts[candidates[k]];
      if (lead >= 0) {
        tied = lead > 0 ? 0 : tied;
        candidates[tied++] = candidates[k];
      }
    }
    return candidates[tied == 1 ? 0 : random.nextInt(tied)];
  }
}
