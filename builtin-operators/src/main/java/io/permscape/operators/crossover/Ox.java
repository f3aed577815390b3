package io.permscape.operators.crossover;

import io.permscape.api.Extension;
import java.util.random.RandomGenerator;

/**
 * Keeps a on a segment. The other elements, in the order of b from its start, are written from
 * behind the segment and round to its front.
 */
@Extension(
    name = "ox",
    description = "Order: keeps a segment, and continues it in the other parent's order",
    groups = "paper")
final class Ox extends PickingKernel {
  Ox() {
    super(Picks.segment());
  }

  @Override
  void build(int[] a, int[] b, int[] child, RandomGenerator random) {
    int[] rest = unpickedInOrderOf(a, b);
    int from = picks.positions[0];
    int to = from + picks.count;
    System.arraycopy(rest, 0, child, to, a.length - to);
    System.arraycopy(rest, a.length - to, child, 0, from);
  }

  @Override
  boolean copiesEqualParents() {
    return false;
  }
}
