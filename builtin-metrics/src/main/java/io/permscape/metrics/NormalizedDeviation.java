package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.metrics.kernels.Quotient;
import java.util.OptionalDouble;

/** {@link Deviation} divided by n - 1, so that its least step is 2/(n-1). Time n. */
@Extension(name = "normalized-deviation", description = "Deviation divided by n - 1")
final class NormalizedDeviation implements Metric {
  private final Deviation deviation = new Deviation();

  private static int divisor(int size) {
    return Math.max(1, size - 1);
  }

  @Override
  public double distance(Permutation a, Permutation b) {
    return deviation.distance(a, b) / divisor(a.size());
  }

  @Override
  public PreparedMetric prepare(Permutation reference) {
    return new Quotient(deviation.prepare(reference), divisor(reference.size()));
  }

  @Override
  public Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public boolean ignoresLabels() {
    return true;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(deviation.maximum(size).orElseThrow() / divisor(size));
  }
}
