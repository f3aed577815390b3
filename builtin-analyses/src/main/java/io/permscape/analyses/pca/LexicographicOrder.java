package io.permscape.analyses.pca;

import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;

/** Steps through permutations in dictionary order, from any place. */
final class LexicographicOrder {
  private LexicographicOrder() {}

  /** Returns the permutation of a rank below size!; the identity has rank 0. */
  static MutablePermutation at(int size, long rank) {
    int[] digits = new int[size];
    for (int base = 1; base <= size; base++) {
      digits[size - base] = (int) (rank % base);
      rank /= base;
    }
    MutablePermutation p = Permutation.identity(size).mutableCopy();
    for (int i = 0; i < size; i++) {
      p.insert(i + digits[i], i);
    }
    return p;
  }

  /** Turns any permutation but the last into the next. */
  static void advance(MutablePermutation p) {
    int pivot = p.size() - 2;
    while (p.get(pivot) > p.get(pivot + 1)) {
      pivot--;
    }
    int successor = p.size() - 1;
    while (p.get(successor) < p.get(pivot)) {
      successor--;
    }
    p.swap(pivot, successor);
    p.reverse(pivot + 1, p.size());
  }
}
