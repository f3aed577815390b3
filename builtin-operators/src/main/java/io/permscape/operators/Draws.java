package io.permscape.operators;

import java.util.random.RandomGenerator;

/** Uniform choices, up to four of them from one random word. */
final class Draws {
  private Draws() {}

  /**
   * Scales the low 16 bits to a number below the bound (Lemire, 2019). Where that would be biased
   * it draws anew: rarely for a small bound, and always for one above 65,536.
   */
  static int below(int bound, long bits, RandomGenerator random) {
    long product = (bits & 0xFFFF) * bound;
    int fraction = (int) product & 0xFFFF;
    return fraction < bound && fraction < 0x10000 % bound
        ? random.nextInt(bound)
        : (int) (product >>> 16);
  }

  /** Returns a number from 0 up to, but excluding, 1. */
  static double fraction(RandomGenerator random) {
    return (random.nextLong() >>> 11) * 0x1p-53;
  }

  /** Steps over a number that is taken, with no branch for the processor to mispredict. */
  static int skipping(int value, int taken) {
    return value + ((taken - 1 - value) >>> 31);
  }

  /** Packs two distinct numbers below the bound, from the low 32 bits. */
  static long pair(int bound, long bits, RandomGenerator random) {
    int i = below(bound, bits, random);
    int j = skipping(below(bound - 1, bits >>> 16, random), i);
    return pack(Math.min(i, j), Math.max(i, j));
  }

  /** Returns a number below the bound that is not in the pair, from the low 16 bits. */
  static int third(int bound, long pair, long bits, RandomGenerator random) {
    return skipping(skipping(below(bound - 2, bits, random), low(pair)), high(pair));
  }

  /** Returns the middle one of a pair and a third number. */
  static int middle(long pair, int third) {
    return Math.max(low(pair), Math.min(high(pair), third));
  }

  /** Holds two numbers in one word, so that returning them allocates nothing. */
  static long pack(int low, int high) {
    return (long) high << 32 | low;
  }

  static int low(long pair) {
    return (int) pair;
  }

  static int high(long pair) {
    return (int) (pair >>> 32);
  }
}
