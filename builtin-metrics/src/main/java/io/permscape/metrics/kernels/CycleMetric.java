package io.permscape.metrics.kernels;

import io.permscape.api.Metric;

/** A metric that is a function of the lengths of the cycles of a map. */
public abstract class CycleMetric implements Metric {
  protected final Cycles cycles = new Cycles();

  @Override
  public final boolean ignoresLabels() {
    return true;
  }

  @Override
  public final double effort(int size) {
    return 4.0 * size;
  }
}
