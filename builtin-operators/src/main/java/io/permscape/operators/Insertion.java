package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.Move;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Param;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Moves the element at one position to a different position. */
@Extension(
    name = "insertion",
    description = "Moves one element to another position",
    groups = "paper")
final class Insertion extends DescribedOperator {
  private final int width;

  Insertion(
      @Param(description = Window.MEANING, min = 1, emptyWord = Window.NONE)
          Optional<Integer> window) {
    width = Window.width(window);
  }

  @Override
  public boolean describe(Move move, RandomGenerator random) {
    long word = random.nextLong();
    long pair = Window.pair(move.size(), width, word, random);
    // One spare bit turns the pair round, and so sets the direction.
    long directed = Long.rotateLeft(pair, (int) (word >>> 63) << 5);
    move.insert(Draws.low(directed), Draws.high(directed));
    return true;
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Neighbourhoods.on(
        new Subsets(2, size, width),
        2,
        (at, source, p) -> p.insert(at[(int) source], at[1 - (int) source]));
  }
}
