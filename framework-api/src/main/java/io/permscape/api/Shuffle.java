package io.permscape.api;

import java.util.random.RandomGenerator;

/** The Fisher-Yates shuffle. */
final class Shuffle {
  private static final int SHORT_RANGE = 1024;

  private Shuffle() {}

  /** Shuffles a range uniformly, and tells whether any element moved. */
  static boolean range(int[] a, int from, int to, RandomGenerator random) {
    int moved = 0;
    int left = to - from;
    for (; left > SHORT_RANGE; left--) {
      moved |= place(a, from, left, random.nextInt(left));
    }
    // One random word serves four draws of 16 bits.
    for (; left > 4; left -= 4) {
      long word = random.nextLong();
      moved |= place(a, from, left, below(left, word, random));
      moved |= place(a, from, left - 1, below(left - 1, word >>> 16, random));
      moved |= place(a, from, left - 2, below(left - 2, word >>> 32, random));
      moved |= place(a, from, left - 3, below(left - 3, word >>> 48, random));
    }
    for (long word = random.nextLong(); left > 1; left--, word >>>= 16) {
      moved |= place(a, from, left, below(left, word, random));
    }
    return moved != 0;
  }

  /** Scales 16 bits to the bound, and draws anew in the rare case that would bias it (Lemire). */
  private static int below(int bound, long bits, RandomGenerator random) {
    int product = ((int) bits & 0xFFFF) * bound;
    int fraction = product & 0xFFFF;
    return fraction < bound && fraction < 0x10000 % bound ? random.nextInt(bound) : product >>> 16;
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
