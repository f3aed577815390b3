package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Param;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Reverses positions i to j, for i below j. */
@Extension(name = "reversal", description = "Reverses a segment", groups = "paper")
final class Reversal implements MutationOperator {
  private final int width;

  Reversal(
      @Param(description = Window.MEANING, min = 1, emptyWord = Window.NONE)
          Optional<Integer> window) {
    width = Window.width(window);
  }

  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() > 1) {
      long pair = Window.pair(p.size(), width, random.nextLong(), random);
      p.reverse(Draws.low(pair), Draws.high(pair) + 1);
    }
  }

  @Override
  public boolean describe(Move move, RandomGenerator random) {
    long pair = Window.pair(move.size(), width, random.nextLong(), random);
    move.reverse(Draws.low(pair), Draws.high(pair) + 1);
    return true;
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Neighbourhoods.onPairs(size, width, (at, variant, p) -> p.reverse(at[0], at[1] + 1));
  }
}
