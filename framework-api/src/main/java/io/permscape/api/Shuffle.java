package io.permscape.api;

import java.util.random.RandomGenerator;

/**
 * The Fisher-Yates shuffle. In a short range one random word serves six draws: read as a fraction,
 * it is multiplied by each bound in turn, and each whole part is a draw (Brackett-Rozinsky and
 * Lemire, 2025).
 */
final class Shuffle {
  private static final int SHORT_RANGE = 256;
  private static final int BATCH = 6;
  private static final int FRACTION_BITS = 56;
  private static final long FRACTION = (1L << FRACTION_BITS) - 1;

  private Shuffle() {}

  /** Shuffles a range uniformly, and tells whether any element moved. */
  static boolean range(int[] a, int from, int to, RandomGenerator random) {
    int moved = 0;
    int left = to - from;
    for (; left > SHORT_RANGE; left--) {
      moved |= place(a, from, left, random.nextInt(left));
    }
    for (; left > BATCH; left -= BATCH) {
      long product = (long) left * (left - 1) * (left - 2) * (left - 3) * (left - 4) * (left - 5);
      long fraction = fraction(product, random);
      for (int k = 0; k < BATCH; k++) {
        fraction = (fraction & FRACTION) * (left - k);
        moved |= place(a, from, left - k, (int) (fraction >>> FRACTION_BITS));
      }
    }
    if (left > 1) {
      // 720 is a multiple of the number of orders that remain.
      long fraction = fraction(720, random);
      for (int k = 0; k < BATCH - 1; k++) {
        // A step too many exchanges the first element with itself, which is cheaper than a branch.
        int bound = Math.max(1, left - k);
        fraction = (fraction & FRACTION) * bound;
        moved |= place(a, from, bound, (int) (fraction >>> FRACTION_BITS));
      }
    }
    return moved != 0;
  }

  /** Draws a fraction that falls in each of so many equal parts of the unit equally often. */
  private static long fraction(long parts, RandomGenerator random) {
    while (true) {
      long fraction = random.nextLong() & FRACTION;
      long rest = (fraction * parts) & FRACTION;
      if (rest >= parts || rest >= (FRACTION + 1) % parts) {
        return fraction;
      }
    }
  }

  /** Puts the chosen one of the elements left last among them; returns 0 if it was there. */
  private static int place(int[] a, int from, int left, int chosen) {
    int last = from + left - 1;
    int element = a[from + chosen];
    a[from + chosen] = a[last];
    a[last] = element;
    return left - 1 - chosen;
  }
}
