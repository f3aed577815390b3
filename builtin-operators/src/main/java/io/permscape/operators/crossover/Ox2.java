package io.permscape.operators.crossover;

import io.permscape.api.Extension;
import io.permscape.api.Param;
import java.util.random.RandomGenerator;

/** Puts the elements that b has at the picked positions into b's order, in their places in a. */
@Extension(
    name = "ox2",
    description = "Order 2: puts random elements into the other parent's order",
    groups = "paper")
final class Ox2 extends PickingKernel {
  Ox2(@Param(description = Picks.RATE, defaultValue = "1/2", min = 0, max = 1) double u) {
    super(Picks.mask(u));
  }

  @Override
  void build(int[] a, int[] b, int[] child, RandomGenerator random) {
    int[] flags = picks.flags;
    int[] moves = byElement;
    for (int i = 0; i < b.length; i++) {
      moves[b[i]] = flags[i];
    }
    int[] places = list;
    int count = 0;
    for (int i = 0; i < a.length; i++) {
      places[count] = i;
      count += moves[a[i]];
    }
    int[] picked = picks.positions;
    for (int k = 0; k < count; k++) {
      child[places[k]] = b[picked[k]];
    }
  }
}
