package io.permscape.operators;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the sets of k indices below a bound whose ends are at most a width apart, in the order of
 * their greatest index (the combinatorial number system).
 */
final class Subsets {
  private final int[] indices;
  private final int width;
  private final BigInteger count;
  private final long unconstrained;
  private final long perLaterIndex;
  private long @Nullable [][] binomials;

  Subsets(int k, int bound) {
    this(k, bound, bound);
  }

  Subsets(int k, int bound, int greatestWidth) {
    indices = new int[k];
    width = Math.max(0, Math.min(greatestWidth, bound - 1));
    // Every set within the first width + 1 indices counts. Each later index ends equally many.
    BigInteger first = binomial(Math.min(width + 1, bound), k);
    BigInteger later = binomial(width, k - 1);
    count = first.add(later.multiply(BigInteger.valueOf(Math.max(0, bound - width - 1))));
    unconstrained = first.longValue();
    perLaterIndex = later.longValue();
  }

  BigInteger count() {
    return count;
  }

  /** Returns a set, ascending, in an array that the next call overwrites. */
  int[] get(long number) {
    int k = indices.length;
    if (number < unconstrained) {
      fill(k, number, 0);
    } else {
      long later = number - unconstrained;
      int offset = 1 + (int) (later / perLaterIndex);
      indices[k - 1] = offset + width;
      fill(k - 1, later % perLaterIndex, offset);
    }
    return indices;
  }

  private void fill(int k, long number, int offset) {
    long[][] table = binomials();
    long rest = number;
    int above = width + 1;
    for (int size = k; size > 1; size--) {
      int found = Arrays.binarySearch(table[size], size - 1, above, rest);
      above = found >= 0 ? found : -found - 2;
      rest -= table[size][above];
      indices[size - 1] = offset + above;
    }
    indices[0] = offset + (int) rest;
  }

  /**
   * Pascal's triangle by columns. An entry too large for a long is never chosen, so it saturates.
   */
  private long[][] binomials() {
    if (binomials == null) {
      long[][] table = new long[indices.length + 1][width + 1];
      Arrays.fill(table[0], 1);
      for (int k = 1; k < table.length; k++) {
        for (int n = 1; n <= width; n++) {
          long sum = table[k][n - 1] + table[k - 1][n - 1];
          table[k][n] = sum < 0 ? Long.MAX_VALUE : sum;
        }
      }
      binomials = table;
    }
    return binomials;
  }

  private static BigInteger binomial(int n, int k) {
    BigInteger ways = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      ways = ways.multiply(BigInteger.valueOf((long) n - i)).divide(BigInteger.valueOf(i + 1L));
    }
    return ways;
  }
}
