package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.metrics.kernels.CycleMetric;
import java.util.OptionalDouble;

/** The sum, over the cycles of {@code r}, of {@code ceil((length - 1) / (k - 1))}. Time n. */
@Extension(
    name = "k-cycle",
    description = "Number of cycles of at most k elements that undo each cycle in turn")
final class KCycle extends CycleMetric {
  private final int k;

  KCycle(@Param(description = "The most elements in one move", defaultValue = "3", min = 2) int k) {
    this.k = k;
  }

  @Override
  public double distance(Permutation a, Permutation b) {
    int sum = 0;
    for (int cycle = cycles.find(a, b) - 1; cycle >= 0; cycle--) {
      sum -= Math.floorDiv(1 - cycles.length(cycle), k - 1);
    }
    return sum;
  }

  /** From k = 5 on, two moves can make three separate cycles. */
  @Override
  public Kind kind() {
    return k <= 4 ? Kind.METRIC : Kind.SEMI;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(k == 2 ? Math.max(0, size - 1) : size / 2);
  }
}
