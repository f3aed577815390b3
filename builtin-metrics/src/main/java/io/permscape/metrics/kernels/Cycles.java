package io.permscape.metrics.kernels;

import io.permscape.api.Permutation;

/** Splits a one-to-one map of 0 to n-1 into its cycles, in time n. */
public final class Cycles {
  private static final int VISITED = -1;

  private int[] next = new int[0];
  private int[] lengths = new int[0];

  /**
   * Finds the cycles of {@code r} and returns their number, fixed points included. The map from
   * each element of one permutation to the element in its place in the other has the same lengths
   * of cycles, and needs no inverse.
   */
  public int find(Permutation a, Permutation b) {
    int n = Sizes.common(a.size(), b.size());
    int[] map = map(n);
    for (int i = 0; i < n; i++) {
      map[a.get(i)] = b.get(i);
    }
    return find();
  }

  /** Returns the array to fill with a map before {@link #find()}. */
  public int[] map(int n) {
    if (next.length != n) {
      next = new int[n];
      lengths = new int[n];
    }
    return next;
  }

  /** Finds the cycles of the map, which it may overwrite, and returns their number. */
  public int find() {
    return next.length <= Long.SIZE ? findInOneWord() : findByMarking();
  }

  /** A bit set of what is left gives the start of each cycle with no scan. */
  private int findInOneWord() {
    int[] map = next;
    int count = 0;
    for (long left = map.length == 0 ? 0 : -1L >>> -map.length; left != 0; ) {
      int start = Long.numberOfTrailingZeros(left);
      long members = 0;
      int at = start;
      do {
        members |= 1L << at;
        at = map[at];
      } while (at != start);
      lengths[count++] = Long.bitCount(members);
      left ^= members;
    }
    return count;
  }

  /**
   * Counts the cycles of a permutation of up to 64 elements, which is its own map. Each step of a
   * walk must wait for the one before, so it walks forwards and backwards at once.
   */
  public int countInOneWord(Permutation p) {
    int[] back = map(p.size());
    for (int i = 0; i < back.length; i++) {
      back[p.get(i)] = i;
    }
    int count = 0;
    for (long left = back.length == 0 ? 0 : -1L >>> -back.length; left != 0; count++) {
      int ahead = Long.numberOfTrailingZeros(left);
      int behind = back[ahead];
      do {
        left &= ~(1L << ahead | 1L << behind);
        ahead = p.get(ahead);
        behind = back[behind];
      } while ((left >>> ahead & 1) != 0);
    }
    return count;
  }

  private int findByMarking() {
    int[] map = next;
    int count = 0;
    for (int start = 0, left = map.length; left > 0; start++) {
      if (map[start] != VISITED) {
        int length = 0;
        int at = start;
        do {
          int following = map[at];
          map[at] = VISITED;
          at = following;
          length++;
        } while (at != start);
        lengths[count++] = length;
        left -= length;
      }
    }
    return count;
  }

  /** Returns the length of one of the cycles last found. */
  public int length(int cycle) {
    return lengths[cycle];
  }
}
