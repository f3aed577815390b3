package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Param;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Picks each position with probability u, and shuffles the picked elements. With two or more picked
 * it never leaves them unchanged.
 */
@Extension(
    name = "uniform-scramble",
    description = "Shuffles elements picked from anywhere",
    groups = "paper")
final class UniformScramble implements MutationOperator {
  /** The first 64 binary digits of u, where 1 is 0.111... */
  private final long digits;

  private int[] positions = new int[0];

  UniformScramble(
      @Param(
              description = "Probability that a position is picked",
              defaultValue = "0.3333333333333333",
              min = 0,
              max = 1)
          double u) {
    digits = u < 0.5 ? (long) (u * 0x1p64) : (long) ((u - 0.5) * 0x1p64) | Long.MIN_VALUE;
  }

  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    int size = p.size();
    if (positions.length < size) {
      positions = new int[size];
    }
    int[] chosen = positions;
    int count = 0;
    for (int base = 0; base < size; base += Long.SIZE) {
      long lanes = -1L >>> Math.max(0, Long.SIZE - (size - base));
      for (long picked = pick(lanes, random); picked != 0; picked &= picked - 1) {
        chosen[count++] = base + Long.numberOfTrailingZeros(picked);
      }
    }
    boolean done = count < 2;
    while (!done) {
      done = p.shuffle(chosen, count, random);
    }
  }

  /**
   * Decides 64 positions with about seven random words. Each tosses a coin for every digit of u,
   * and takes the digit of its first head: the k-th with probability 2^-k, and so a 1 with
   * probability u.
   */
  private long pick(long lanes, RandomGenerator random) {
    long picked = 0;
    long undecided = lanes;
    for (long rest = digits; undecided != 0 && rest != 0; rest <<= 1) {
      long heads = undecided & random.nextLong();
      picked |= heads & (rest >> 63);
      undecided ^= heads;
    }
    return picked;
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Orders.within(size, digits == 0 ? 0 : size);
  }
}
