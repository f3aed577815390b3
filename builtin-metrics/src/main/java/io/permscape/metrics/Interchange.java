package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.metrics.kernels.CycleMetric;
import io.permscape.metrics.kernels.Sizes;
import java.util.OptionalDouble;

/** n minus the number of cycles of {@code r}, fixed points included (Cayley, 1849). Time n. */
@Extension(name = "interchange", description = "Fewest swaps of two elements", groups = "paper")
final class Interchange extends CycleMetric {
  @Override
  public double distance(Permutation a, Permutation b) {
    return a.size() - cycles.find(a, b);
  }

  @Override
  public PreparedMetric prepare(Permutation reference) {
    int n = reference.size();
    if (n > Long.SIZE || !reference.equals(Permutation.identity(n))) {
      return p -> distance(p, reference);
    }
    return p -> Sizes.common(p.size(), n) - cycles.countInOneWord(p);
  }

  @Override
  public Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(Math.max(0, size - 1));
  }
}
