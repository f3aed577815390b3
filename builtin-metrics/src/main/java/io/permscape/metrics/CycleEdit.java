package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.metrics.kernels.Branchless;
import io.permscape.metrics.kernels.Positions;
import io.permscape.metrics.kernels.RelabellingMetric;
import java.util.OptionalDouble;

/**
 * {@link CycleCount}, but at most 2, since two cycles of any length make any permutation. Time n.
 */
@Extension(name = "cycle-edit", description = "Fewest cycles of any length: 0, 1 or 2")
final class CycleEdit extends RelabellingMetric {
  /** Follows one cycle alone: there is a second if more elements moved than are on it. */
  @Override
  protected double measure(Permutation p, Positions reference) {
    int start = 0;
    while (start < p.size() && reference.positionOf(p, start) == start) {
      start++;
    }
    if (start == p.size()) {
      return 0;
    }
    int unmet = 1;
    for (int i = reference.positionOf(p, start); i != start; i = reference.positionOf(p, i)) {
      unmet++;
    }
    for (int i = start; i < p.size(); i++) {
      unmet -= Branchless.differ(reference.positionOf(p, i), i);
      if (unmet < 0) {
        return 2;
      }
    }
    return 1;
  }

  @Override
  public Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(Math.min(2, size / 2));
  }
}
