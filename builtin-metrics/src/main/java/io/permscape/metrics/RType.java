package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.metrics.kernels.EdgeCount;
import java.util.OptionalDouble;

/**
 * The number of i below n - 1 with {@code r[i+1] - r[i] != 1} (Campos, Laguna and Martí, 2005).
 * Time n.
 */
@Extension(
    name = "r-type",
    description = "Number of directed edges of one path that the other lacks",
    groups = "paper")
final class RType extends EdgeCount {
  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(Math.max(0, size - 1));
  }
}
