package io.permscape.metrics;

import io.permscape.api.Permutation;
import java.util.Arrays;

/**
 * Counts the pairs i &lt; j with {@code r[i] > r[j]}. The values seen so far form a bit set, so one
 * population count compares a value with 64 others, and no branch depends on the data.
 */
final class Inversions {
  /** The greatest size whose bit set is held in registers. */
  static final int TWO_WORDS = 2 * Long.SIZE;

  private long[] seen = new long[0];
  private int[] tree = new int[0];

  /** Counts the inversions with both positions in a range. */
  long within(Permutation p, Reference reference, int from, int to) {
    if (p.size() <= Long.SIZE) {
      return inOneWord(p, reference, from, to);
    }
    return p.size() <= TWO_WORDS
        ? inTwoWords(p, reference, from, to)
        : inManyWords(p, reference, from, to);
  }

  /** Counts the values in a range that are at least {@code low} and below {@code high}. */
  static int valuesBetween(
      Permutation p, Reference reference, int from, int to, int low, int high) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int r = reference.positionOf(p, i);
      count += ((r - low) ^ (r - high)) >>> 31;
    }
    return count;
  }

  /** Counts the inversions from one side of a cut to the other, at sizes up to two words. */
  static int across(Permutation p, Reference reference, int from, int cut, int to) {
    long low = 0;
    long high = 0;
    for (int i = from; i < cut; i++) {
      int r = reference.positionOf(p, i);
      long isHigh = -(r >> 6);
      low |= 1L << r & ~isHigh;
      high |= 1L << r & isHigh;
    }
    int count = 0;
    for (int i = cut; i < to; i++) {
      int r = reference.positionOf(p, i);
      long isHigh = -(r >> 6);
      long above = -1L << r;
      count += Long.bitCount(low & above & ~isHigh) + Long.bitCount(high & (above | ~isHigh));
    }
    return count;
  }

  private static int inOneWord(Permutation p, Reference reference, int from, int to) {
    long seen = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      int r = reference.positionOf(p, i);
      count += Long.bitCount(seen >>> r);
      seen |= 1L << r;
    }
    return count;
  }

  private static int inTwoWords(Permutation p, Reference reference, int from, int to) {
    long low = 0;
    long high = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      int r = reference.positionOf(p, i);
      long isHigh = -(r >> 6);
      long above = -1L << r;
      count += Long.bitCount(low & above & ~isHigh) + Long.bitCount(high & (above | ~isHigh));
      low |= 1L << r & ~isHigh;
      high |= 1L << r & isHigh;
    }
    return count;
  }

  /** A binary tree over the words counts, at each node, the values seen in its upper half. */
  private long inManyWords(Permutation p, Reference reference, int from, int to) {
    int leaves = 2 * Integer.highestOneBit((p.size() - 1) >> 6);
    if (seen.length != leaves) {
      seen = new long[leaves];
      tree = new int[leaves];
    }
    Arrays.fill(seen, 0);
    Arrays.fill(tree, 0);
    long count = 0;
    for (int i = from; i < to; i++) {
      int r = reference.positionOf(p, i);
      int greater = Long.bitCount(seen[r >> 6] >>> r);
      seen[r >> 6] |= 1L << r;
      for (int node = leaves + (r >> 6); node > 1; node >>= 1) {
        int upper = node & 1;
        greater += tree[node >> 1] & (upper - 1);
        tree[node >> 1] += upper;
      }
      count += greater;
    }
    return count;
  }
}
