package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Symmetry;
import io.permscape.metrics.kernels.EdgeCount;
import java.util.OptionalDouble;

/** The number of i with {@code r[i+1] - r[i] != 1}, modulo n. Time n. */
@Extension(
    name = "cyclic-r-type",
    description = "Number of directed edges of one tour that the other lacks",
    groups = "paper")
final class CyclicRType extends EdgeCount {
  CyclicRType() {
    super(Symmetry.ROTATION);
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(size < 3 ? 0 : size);
  }
}
