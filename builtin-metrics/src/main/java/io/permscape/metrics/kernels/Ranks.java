package io.permscape.metrics.kernels;

import io.permscape.api.Permutation;

/** Numbers the permutations of a small size from 0, in lexicographic order. */
final class Ranks {
  private Ranks() {}

  /** Returns n!, for n up to 12. */
  static int count(int n) {
    int product = 1;
    for (int factor = 2; factor <= n; factor++) {
      product *= factor;
    }
    return product;
  }

  /** Returns the number of the permutation that has {@code p[order[i]]} at each position i. */
  static int of(int[] p, int[] order) {
    int n = order.length;
    int unused = -1;
    int rank = 0;
    for (int i = 0; i < n - 1; i++) {
      int bit = 1 << p[order[i]];
      rank = rank * (n - i) + Integer.bitCount(unused & (bit - 1));
      unused ^= bit;
    }
    return rank;
  }

  /** Returns the number of {@code r}. */
  static int of(Permutation p, Positions reference) {
    int n = p.size();
    int unused = -1;
    int rank = 0;
    for (int i = 0; i < n - 1; i++) {
      int bit = 1 << reference.positionOf(p, i);
      rank = rank * (n - i) + Integer.bitCount(unused & (bit - 1));
      unused ^= bit;
    }
    return rank;
  }

  /** Fills an array with the permutation of this number. */
  static void fill(int[] p, int rank) {
    int n = p.length;
    int rest = rank;
    for (int i = n - 1; i >= 0; i--) {
      p[i] = rest % (n - i);
      rest /= n - i;
    }
    // The hexadecimal digits are the unused elements, least first.
    long unused = 0xFEDCBA9876543210L;
    for (int i = 0; i < n; i++) {
      int shift = 4 * p[i];
      long below = (1L << shift) - 1;
      p[i] = (int) (unused >>> shift) & 0xF;
      unused = (unused & below) | (unused >>> 4 & ~below);
    }
  }
}
