package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.Move;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Param;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Chooses three distinct boundaries of 0 to n, and exchanges the two blocks between them. */
@Extension(
    name = "block-move",
    description = "Moves a block of elements to another position",
    groups = "paper")
final class BlockMove extends DescribedOperator {
  private final int width;

  BlockMove(
      @Param(description = Window.MEANING, min = 1, emptyWord = Window.NONE)
          Optional<Integer> window) {
    width = Window.width(window);
  }

  @Override
  public boolean describe(Move move, RandomGenerator random) {
    if (width < move.size() - 1) {
      moveWithinWindow(move, random);
    } else {
      long word = random.nextLong();
      long pair = Draws.pair(move.size() + 1, word, random);
      int third = Draws.third(move.size() + 1, pair, word >>> 32, random);
      int middle = Draws.middle(pair, third);
      move.exchangeBlocks(
          Math.min(Draws.low(pair), third), middle, middle, Math.max(Draws.high(pair), third));
    }
    return true;
  }

  /** Draws a start and two offsets until they fit, as more than a third of all tries do. */
  private void moveWithinWindow(Move move, RandomGenerator random) {
    while (true) {
      long word = random.nextLong();
      long offsets = Draws.pair(width + 1, word, random);
      int from = Draws.below(move.size() - 1, word >>> 32, random);
      if (Draws.high(offsets) < move.size() - from) {
        int middle = from + 1 + Draws.low(offsets);
        move.exchangeBlocks(from, middle, middle, from + 1 + Draws.high(offsets));
        return;
      }
    }
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Neighbourhoods.on(
        new Subsets(3, size + 1, Math.min(width, size) + 1),
        1,
        (at, variant, p) -> p.exchangeBlocks(at[0], at[1], at[1], at[2]));
  }
}
