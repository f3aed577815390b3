package io.permscape.operators.crossover;

import io.permscape.api.Extension;
import io.permscape.api.Param;
import java.util.random.RandomGenerator;

/** A picked position takes the leftmost unused element of a, and any other that of b. */
@Extension(
    name = "uppx",
    description = "Uniform precedence preservative: takes each next element from a random parent",
    groups = "paper")
final class Uppx extends Precedence {
  Uppx(@Param(description = Picks.RATE, defaultValue = "1/2", min = 0, max = 1) double u) {
    super(Picks.mask(u));
  }

  @Override
  void build(int[] a, int[] b, int[] child, RandomGenerator random) {
    merge(a, b, child);
  }
}
