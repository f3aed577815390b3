package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.metrics.kernels.Positions;
import io.permscape.metrics.kernels.RelabellingMetric;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * n minus the length of the longest increasing subsequence of {@code r}: Ulam's distance (Ulam,
 * 1972). Time about n, and never over n + n²/4096.
 *
 * <p>This is patience sorting with the tops of the piles in a bit set. Each value replaces the
 * least top above it, which is the bit where subtracting the value's own bit stops borrowing.
 */
@Extension(
    name = "reinsertion",
    description = "Fewest moves of one element to another position",
    groups = "paper")
final class Reinsertion extends RelabellingMetric {
  private long[] tops = new long[0];

  /** Has a bit for each word of {@link #tops} that is not zero. */
  private long[] occupied = new long[0];

  @Override
  protected double measure(Permutation p, Positions reference) {
    int n = p.size();
    if (n <= Long.SIZE) {
      return n - pilesInOneWord(p, reference);
    }
    return n - (n <= 2 * Long.SIZE ? pilesInTwoWords(p, reference) : piles(p, reference));
  }

  private static int pilesInOneWord(Permutation p, Positions reference) {
    long tops = 0;
    for (int i = 0; i < p.size(); i++) {
      long bit = 1L << reference.positionOf(p, i);
      tops = (tops - bit) & (tops | bit);
    }
    return Long.bitCount(tops);
  }

  private static int pilesInTwoWords(Permutation p, Positions reference) {
    long low = 0;
    long high = 0;
    for (int i = 0; i < p.size(); i++) {
      int r = reference.positionOf(p, i);
      long highBit = (long) (r >> 6) << r;
      long lowBit = (1L << r) ^ highBit;
      long borrow = (~low & (low - lowBit)) >>> 63;
      low = (low - lowBit) & (low | lowBit);
      high = (high - (highBit | borrow)) & (high | highBit);
    }
    return Long.bitCount(low) + Long.bitCount(high);
  }

  private int piles(Permutation p, Positions reference) {
    int words = (p.size() >> 6) + 2;
    if (tops.length != words) {
      tops = new long[words];
      occupied = new long[(words >> 6) + 1];
    }
    Arrays.fill(tops, 0);
    Arrays.fill(occupied, 0);
    int piles = 0;
    for (int i = 0; i < p.size(); i++) {
      int r = reference.positionOf(p, i);
      int word = r >> 6;
      long old = tops[word];
      tops[word] = (old - (1L << r)) & (old | 1L << r);
      occupied[word >> 6] |= 1L << word;
      if (old >>> r == 0 && !removeLeastTop(word + 1)) {
        piles++;
      }
    }
    return piles;
  }

  /** Removes the least top in this word or a later one, and tells whether there was one. */
  private boolean removeLeastTop(int firstWord) {
    int group = firstWord >> 6;
    long candidates = occupied[group] & -1L << firstWord;
    while (candidates == 0) {
      if (++group == occupied.length) {
        return false;
      }
      candidates = occupied[group];
    }
    int word = group * Long.SIZE + Long.numberOfTrailingZeros(candidates);
    long rest = tops[word] & (tops[word] - 1);
    tops[word] = rest;
    occupied[group] ^= (~(rest | -rest) >>> 63) << word;
    return true;
  }

  @Override
  public Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(Math.max(0, size - 1));
  }

  @Override
  public double effort(int size) {
    return (size <= 2 * Long.SIZE ? 3.0 : 10.0) * size;
  }
}
