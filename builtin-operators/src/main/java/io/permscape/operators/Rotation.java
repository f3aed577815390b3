package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Rotates the whole permutation by 1 to n-1 positions. */
@Extension(name = "rotation", description = "Moves some leading elements to the end")
final class Rotation implements MutationOperator {
  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() > 1) {
      p.rotateLeft(1 + random.nextInt(p.size() - 1));
    }
  }

  @Override
  public boolean describe(Move move, RandomGenerator random) {
    int cut = 1 + random.nextInt(move.size() - 1);
    move.exchangeBlocks(0, cut, cut, move.size());
    return true;
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Neighbourhoods.numbered(size - 1L, (move, p) -> p.rotateLeft(1 + (int) move));
  }
}
