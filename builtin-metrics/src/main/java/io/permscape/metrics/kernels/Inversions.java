package io.permscape.metrics.kernels;

import io.permscape.api.Edit;
import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Counts the pairs i &lt; j with {@code r[i] > r[j]}. The values seen so far form a bit set, so one
 * population count compares a value with 64 others, and no branch depends on the data.
 */
public final class Inversions {
  /** The greatest size whose bit set is held in registers. */
  public static final int TWO_WORDS = 2 * Long.SIZE;

  // For each value: its bit, and the bits from there up, in each of two words. Masking an index
  // with TWO_WORDS - 1 changes nothing, but spares the bounds checks.
  private static final long[] LOW_BIT = masks(r -> r < Long.SIZE ? 1L << r : 0);
  private static final long[] HIGH_BIT = masks(r -> r < Long.SIZE ? 0 : 1L << r);
  private static final long[] LOW_ABOVE = masks(r -> r < Long.SIZE ? -1L << r : 0);
  private static final long[] HIGH_ABOVE = masks(r -> r < Long.SIZE ? -1L : -1L << r);

  private long[] seen = new long[0];
  private int[] tree = new int[0];

  /** Counts the inversions with both positions in a range. */
  public long within(Permutation p, Positions reference, int from, int to) {
    if (p.size() <= Long.SIZE) {
      return inOneWord(p, reference, from, to);
    }
    return p.size() <= TWO_WORDS
        ? inTwoWords(p, reference, from, to)
        : inManyWords(p, reference, from, to);
  }

  /** Counts the values in a range that are at least {@code low} and below {@code high}. */
  public static int valuesBetween(
      Permutation p, Positions reference, int from, int to, int low, int high) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int r = reference.positionOf(p, i);
      count += ((r - low) ^ (r - high)) >>> 31;
    }
    return count;
  }

  /** Counts the inversions between the three blocks of an edit's parent, for two words at most. */
  public static int betweenBlocks(Edit edit, Positions reference) {
    Permutation p = edit.before();
    long low = 0;
    long high = 0;
    for (int i = edit.from(); i < edit.firstEnd(); i++) {
      int r = reference.positionOf(p, i) & (TWO_WORDS - 1);
      low |= LOW_BIT[r];
      high |= HIGH_BIT[r];
    }
    int count = 0;
    long lowWithMiddle = low;
    long highWithMiddle = high;
    for (int i = edit.firstEnd(); i < edit.secondStart(); i++) {
      int r = reference.positionOf(p, i) & (TWO_WORDS - 1);
      count += above(r, low, high);
      lowWithMiddle |= LOW_BIT[r];
      highWithMiddle |= HIGH_BIT[r];
    }
    for (int i = edit.secondStart(); i < edit.to(); i++) {
      count += above(reference.positionOf(p, i) & (TWO_WORDS - 1), lowWithMiddle, highWithMiddle);
    }
    return count;
  }

  private static int above(int r, long low, long high) {
    return Long.bitCount(low & LOW_ABOVE[r]) + Long.bitCount(high & HIGH_ABOVE[r]);
  }

  private static long[] masks(IntToLongFunction mask) {
    long[] masks = new long[TWO_WORDS];
    Arrays.setAll(masks, mask);
    return masks;
  }

  private static int inOneWord(Permutation p, Positions reference, int from, int to) {
    long seen = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      int r = reference.positionOf(p, i);
      count += Long.bitCount(seen >>> r);
      seen |= 1L << r;
    }
    return count;
  }

  private static int inTwoWords(Permutation p, Positions reference, int from, int to) {
    long low = 0;
    long high = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      int r = reference.positionOf(p, i) & (TWO_WORDS - 1);
      count += above(r, low, high);
      low |= LOW_BIT[r];
      high |= HIGH_BIT[r];
    }
    return count;
  }

  /** A binary tree over the words counts, at each node, the values seen in its upper half. */
  private long inManyWords(Permutation p, Positions reference, int from, int to) {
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
