package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.metrics.kernels.Branchless;
import io.permscape.metrics.kernels.CycleMetric;
import java.util.OptionalDouble;

/** The number of cycles of {@code r} that are longer than 1. Time n. */
@Extension(name = "cycle-count", description = "Number of cycles of two or more elements")
final class CycleCount extends CycleMetric {
  @Override
  public double distance(Permutation a, Permutation b) {
    int count = 0;
    for (int cycle = cycles.find(a, b) - 1; cycle >= 0; cycle--) {
      count += Branchless.less(1, cycles.length(cycle));
    }
    return count;
  }

  @Override
  public Kind kind() {
    return Kind.SEMI;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(Math.floor(size / 2.0));
  }
}
