package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Param;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Shuffles positions i to j, for i below j, and never leaves them unchanged. */
@Extension(name = "scramble", description = "Shuffles a segment", groups = "paper")
final class Scramble implements MutationOperator {
  private final int width;

  Scramble(
      @Param(description = Window.MEANING, min = 1, emptyWord = Window.NONE)
          Optional<Integer> window) {
    width = Window.width(window);
  }

  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() > 1) {
      long pair = Window.pair(p.size(), width, random.nextLong(), random);
      boolean changed = false;
      while (!changed) {
        changed = p.shuffle(Draws.low(pair), Draws.high(pair) + 1, random);
      }
    }
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Orders.within(size, width);
  }
}
