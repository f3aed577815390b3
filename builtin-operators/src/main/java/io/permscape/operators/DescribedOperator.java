package io.permscape.operators;

import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import java.util.random.RandomGenerator;

/** An operator that makes each move from its description. */
abstract class DescribedOperator implements MutationOperator {
  private Move move = new Move(1);

  @Override
  public final void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() > 1 && describe(moveFor(p), random)) {
      p.make(move);
    }
  }

  /** Returns a move of a permutation's size, to be described anew. */
  final Move moveFor(Permutation p) {
    if (move.size() != p.size()) {
      move = new Move(p.size());
    }
    return move;
  }
}
