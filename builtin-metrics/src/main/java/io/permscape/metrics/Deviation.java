package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.metrics.kernels.DisplacementSum;
import io.permscape.metrics.kernels.Positions;
import java.util.OptionalDouble;

/** The sum of {@code |r[i] - i|}: Spearman's footrule. Time n. */
@Extension(
    name = "deviation",
    description = "Sum of the distances between each element's two positions",
    groups = "paper")
final class Deviation extends DisplacementSum {
  @Override
  protected long charge(int displacement, int n) {
    return Math.abs(displacement);
  }

  /** Uses {@code |r - i| = 2 max(r, i) - r - i}, where r and i have known sums. */
  @Override
  protected double measure(Permutation p, Positions reference) {
    int n = p.size();
    long maxima = 0;
    for (int i = 0; i < n; i++) {
      maxima += Math.max(reference.positionOf(p, i), i);
    }
    return (double) (2 * maxima - n * (n - 1L));
  }

  @Override
  public Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(Math.floor((double) size * size / 2));
  }
}
