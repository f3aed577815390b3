package io.permscape.analyses.optima;

import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.hipparchus.util.CombinatoricsUtils;

/** Steps through permutations in dictionary order, from any place. */
public final class LexicographicOrder {
  private LexicographicOrder() {}

  /** Returns size!, for a size up to 20. */
  public static long count(int size) {
    return CombinatoricsUtils.factorial(size);
  }

  /** Returns a negative number if the first of two permutations comes first. */
  public static int compare(Permutation one, Permutation other) {
    return Arrays.compare(one.toArray(), other.toArray());
  }

  /** Returns the number of permutations before one of at most 20 elements. */
  public static long rank(Permutation p) {
    long rank = 0;
    int unused = -1;
    for (int i = 0; i < p.size(); i++) {
      int bit = 1 << p.get(i);
      rank = rank * (p.size() - i) + Integer.bitCount(unused & (bit - 1));
      unused ^= bit;
    }
    return rank;
  }

  /** Shows every permutation of at most 12 elements with its rank, in a buffer that is reused. */
  public static void visit(int size, ObjIntConsumer<Permutation> visitor) {
    MutablePermutation p = at(size, 0);
    visitor.accept(p, 0);
    int count = Math.toIntExact(count(size));
    for (int rank = 1; rank < count; rank++) {
      advance(p);
      visitor.accept(p, rank);
    }
  }

  /** Returns the permutation of a rank below size!; the identity has rank 0. */
  public static MutablePermutation at(int size, long rank) {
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
  public static void advance(MutablePermutation p) {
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
