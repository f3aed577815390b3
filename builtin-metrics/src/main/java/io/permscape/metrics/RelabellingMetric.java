package io.permscape.metrics;

import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;

/** A metric that is a function of {@code r} alone. */
abstract class RelabellingMetric implements Metric {
  private final Reference scratch = new Reference();

  /** Returns the distance to a reference of the same size. */
  abstract double measure(Permutation p, Reference reference);

  @Override
  public double distance(Permutation a, Permutation b) {
    Sizes.common(a.size(), b.size());
    scratch.setTo(b);
    return measure(a, scratch);
  }

  @Override
  public PreparedMetric prepare(Permutation reference) {
    return new Prepared(reference);
  }

  @Override
  public final boolean ignoresLabels() {
    return true;
  }

  /** Inverts the reference once. Subclasses add the pricing of edits. */
  class Prepared implements PreparedMetric {
    final Reference reference;

    Prepared(Permutation reference) {
      this.reference = Reference.of(reference);
    }

    @Override
    public final double distance(Permutation p) {
      Sizes.common(p.size(), reference.size());
      return measure(p, reference);
    }
  }
}
