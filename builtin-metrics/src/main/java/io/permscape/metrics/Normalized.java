package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Symmetry;
import io.permscape.metrics.kernels.Quotient;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Another metric divided by its maximum at the size in hand. It takes that metric's time. */
@Extension(name = "normalized", description = "Another metric divided by its maximum: from 0 to 1")
final class Normalized implements Metric {
  private static final String NO_MAXIMUM = "its metric declares no maximum to divide by";

  private final Metric metric;
  private int lastSize = -1;
  private double lastDivisor;

  Normalized(@Param(description = "A metric that declares its maximum") Metric metric) {
    this.metric = metric;
  }

  @Override
  public double distance(Permutation a, Permutation b) {
    return metric.distance(a, b) / divisor(a.size());
  }

  @Override
  public PreparedMetric prepare(Permutation reference) {
    return new Quotient(metric.prepare(reference), divisor(reference.size()));
  }

  private double divisor(int size) {
    if (size != lastSize) {
      double maximum =
          metric.maximum(size).orElseThrow(() -> new InputException("normalized: " + NO_MAXIMUM));
      lastDivisor = maximum > 0 ? maximum : 1;
      lastSize = size;
    }
    return lastDivisor;
  }

  @Override
  public Kind kind() {
    return metric.kind();
  }

  @Override
  public Set<Symmetry> invariances() {
    return metric.invariances();
  }

  @Override
  public boolean ignoresLabels() {
    return metric.ignoresLabels();
  }

  @Override
  public OptionalDouble maximum(int size) {
    return metric.maximum(size).stream().map(Math::signum).findFirst();
  }

  @Override
  public double effort(int size) {
    return metric.effort(size);
  }

  @Override
  public Optional<String> refusal(int size) {
    return metric
        .refusal(size)
        .or(() -> metric.maximum(size).isPresent() ? Optional.empty() : Optional.of(NO_MAXIMUM));
  }
}
