package io.permscape.metrics.kernels;

import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;

/** A metric that is a function of {@code r} alone. */
public abstract class RelabellingMetric implements Metric {
  private final Positions scratch = new Positions();

  /** Returns the distance to a reference of the same size. */
  protected abstract double measure(Permutation p, Positions reference);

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
  protected class Prepared implements PreparedMetric {
    protected final Positions reference;

    protected Prepared(Permutation reference) {
      this.reference = Positions.of(reference);
    }

    @Override
    public final double distance(Permutation p) {
      Sizes.common(p.size(), reference.size());
      return measure(p, reference);
    }
  }
}
