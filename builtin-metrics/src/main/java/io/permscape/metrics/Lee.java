package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.metrics.kernels.DisplacementSum;
import java.util.OptionalDouble;

/** The sum of {@code min(d, n - d)}, where {@code d = |r[i] - i|}. Time n. */
@Extension(
    name = "lee",
    description = "Sum of the distances round a ring between each element's two positions",
    groups = "paper")
final class Lee extends DisplacementSum {
  @Override
  protected long charge(int displacement, int n) {
    int d = Math.abs(displacement);
    return Math.min(d, n - d);
  }

  @Override
  public Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(size * Math.floor(size / 2.0));
  }
}
