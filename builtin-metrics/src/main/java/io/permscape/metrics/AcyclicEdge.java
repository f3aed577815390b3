package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Symmetry;
import io.permscape.metrics.kernels.EdgeCount;
import java.util.OptionalDouble;

/** The number of i below n - 1 with {@code |r[i+1] - r[i]| != 1}. Time n. */
@Extension(
    name = "acyclic-edge",
    description = "Number of undirected edges of one path that the other lacks",
    groups = "paper")
final class AcyclicEdge extends EdgeCount {
  AcyclicEdge() {
    super(Symmetry.REVERSAL);
  }

  /** Two paths through fewer than four elements always share an edge. */
  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(size < 4 ? Math.max(0, size - 2) : size - 1);
  }
}
