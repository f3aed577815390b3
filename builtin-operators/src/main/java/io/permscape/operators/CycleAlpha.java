package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Param;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Passes the elements at k random positions round, for k in 2 to n with weight alpha^(k-2). */
@Extension(
    name = "cycle-alpha",
    description = "Passes elements round a cycle of any length, short ones most often")
final class CycleAlpha implements MutationOperator {
  private final double alpha;
  private final CycleMove cycles = new CycleMove();
  private int weighedSize;
  private double totalWeight;

  CycleAlpha(
      @Param(
              description = "Odds of each length of cycle against the next shorter one",
              defaultValue = "0.5",
              min = 0,
              max = 1)
          double alpha) {
    this.alpha = alpha;
  }

  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() > 1) {
      int length = length(p.size(), random);
      cycles.pass(p, length, random.nextLong(), random);
    }
  }

  private int length(int size, RandomGenerator random) {
    if (size != weighedSize) {
      weighedSize = size;
      totalWeight = 0;
      double weight = 1;
      for (int k = 2; k <= size; k++, weight *= alpha) {
        totalWeight += weight;
      }
    }
    double target = Draws.fraction(random) * totalWeight;
    int length = 2;
    for (double weight = 1, sum = 1; sum <= target && length < size; length++) {
      weight *= alpha;
      sum += weight;
    }
    return length;
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return CycleMove.upTo(alpha == 0 ? 2 : size, size);
  }
}
