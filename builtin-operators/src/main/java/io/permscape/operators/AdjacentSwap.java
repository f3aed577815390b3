package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Exchanges positions i and i+1. */
@Extension(
    name = "adjacent-swap",
    description = "Exchanges two neighbouring elements",
    groups = "paper")
final class AdjacentSwap implements MutationOperator {
  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() > 1) {
      int i = random.nextInt(p.size() - 1);
      p.swap(i, i + 1);
    }
  }

  @Override
  public boolean describe(Move move, RandomGenerator random) {
    int i = random.nextInt(move.size() - 1);
    move.swap(i, i + 1);
    return true;
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Neighbourhoods.numbered(size - 1L, (move, p) -> p.swap((int) move, (int) move + 1));
  }
}
