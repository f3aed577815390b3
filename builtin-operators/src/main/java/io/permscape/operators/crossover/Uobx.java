package io.permscape.operators.crossover;

import io.permscape.api.Extension;
import io.permscape.api.Param;
import java.util.random.RandomGenerator;

/** Keeps a at the picked positions, and fills the others from the left in the order of b. */
@Extension(
    name = "uobx",
    description =
        "Uniform order-based: keeps random positions, and fills in the rest in the other parent's order",
    groups = "paper")
final class Uobx extends PickingKernel {
  Uobx(@Param(description = Picks.RATE, defaultValue = "1/2", min = 0, max = 1) double u) {
    super(Picks.mask(u));
  }

  @Override
  void build(int[] a, int[] b, int[] child, RandomGenerator random) {
    int[] rest = unpickedInOrderOf(a, b);
    int[] flags = picks.flags;
    int next = 0;
    for (int i = 0; i < a.length; i++) {
      child[i] = either(flags[i], a[i], rest[next]);
      next += 1 - flags[i];
    }
  }
}
