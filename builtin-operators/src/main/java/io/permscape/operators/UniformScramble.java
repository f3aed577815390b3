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
  private final Coins coins;

  private int[] positions = new int[0];

  UniformScramble(
      @Param(
              description = "Probability that a position is picked",
              defaultValue = "0.3333333333333333",
              min = 0,
              max = 1)
          double u) {
    coins = new Coins(u);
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
      for (long picked = coins.pick(size - base, random); picked != 0; picked &= picked - 1) {
        chosen[count++] = base + Long.numberOfTrailingZeros(picked);
      }
    }
    boolean done = count < 2;
    while (!done) {
      done = p.shuffle(chosen, count, random);
    }
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Orders.within(size, coins.neverPick() ? 0 : size);
  }
}
