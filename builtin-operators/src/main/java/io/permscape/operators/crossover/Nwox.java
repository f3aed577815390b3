package io.permscape.operators.crossover;

import io.permscape.api.Extension;
import java.util.random.RandomGenerator;

/** Keeps a on a segment, and fills the other positions from the left in the order of b. */
@Extension(
    name = "nwox",
    description =
        "Non-wrapping order: keeps a segment, and fills in the rest in the other parent's order",
    groups = "paper")
final class Nwox extends PickingKernel {
  Nwox() {
    super(Picks.segment());
  }

  @Override
  void build(int[] a, int[] b, int[] child, RandomGenerator random) {
    int[] rest = unpickedInOrderOf(a, b);
    int from = picks.positions[0];
    int to = from + picks.count;
    System.arraycopy(rest, 0, child, 0, from);
    System.arraycopy(rest, from, child, to, a.length - to);
  }
}
