package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Symmetry;
import io.permscape.metrics.kernels.EdgeCount;
import java.util.OptionalDouble;

/** The number of i with {@code r[i+1] - r[i]} neither 1 nor -1, modulo n. Time n. */
@Extension(
    name = "cyclic-edge",
    description = "Number of undirected edges of one tour that the other lacks",
    groups = "paper")
final class CyclicEdge extends EdgeCount {
  CyclicEdge() {
    super(Symmetry.ROTATION, Symmetry.REVERSAL);
  }

  /** Three elements have one tour, and any two tours of four share two edges. */
  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(size < 4 ? 0 : size == 4 ? 2 : size);
  }
}
