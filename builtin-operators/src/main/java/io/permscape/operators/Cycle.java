package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Param;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Passes the elements at k random positions round, for k uniform in 2 to min(kmax, n). */
@Extension(
    name = "cycle",
    description = "Passes a few elements round among their positions",
    groups = "paper")
final class Cycle implements MutationOperator {
  private final int kmax;
  private final CycleMove cycles = new CycleMove();

  Cycle(
      @Param(description = "Greatest length of the cycle", defaultValue = "10", min = 2) int kmax) {
    this.kmax = kmax;
  }

  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() > 1) {
      long word = random.nextLong();
      int length = 2 + Draws.below(Math.min(kmax, p.size()) - 1, word >>> 48, random);
      cycles.pass(p, length, word, random);
    }
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return CycleMove.upTo(kmax, size);
  }
}
