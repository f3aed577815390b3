package io.permscape.operators;

import java.util.random.RandomGenerator;

/** Up to 64 independent choices at once, each made with the same probability u. Immutable. */
public final class Coins {
  /** The first 64 binary digits of u, where 1 is 0.111... */
  private final long digits;

  /** Takes a probability from 0 to 1. */
  public Coins(double u) {
    digits = u < 0.5 ? (long) (u * 0x1p64) : (long) ((u - 0.5) * 0x1p64) | Long.MIN_VALUE;
  }

  boolean neverPick() {
    return digits == 0;
  }

  /**
   * Decides so many of the low bits, at most 64, with about seven random words. Each tosses a coin
   * for every digit of u, and takes the digit of its first head: the k-th with probability 2^-k,
   * and so a 1 with probability u.
   */
  public long pick(int count, RandomGenerator random) {
    long picked = 0;
    long undecided = -1L >>> Math.max(0, Long.SIZE - count);
    for (long rest = digits; undecided != 0 && rest != 0; rest <<= 1) {
      long heads = undecided & random.nextLong();
      picked |= heads & (rest >> 63);
      undecided ^= heads;
    }
    return picked;
  }
}
