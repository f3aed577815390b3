package io.permscape.metrics.kernels;

import io.permscape.api.Edit;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;

/** A prepared distance divided by a positive constant. */
public record Quotient(PreparedMetric dividend, double divisor) implements PreparedMetric {
  /** Below this, multiplying a quotient back and rounding restores a whole dividend. */
  private static final double RESTORABLE = 0x1p50;

  @Override
  public double distance(Permutation p) {
    return dividend.distance(p) / divisor;
  }

  /** Prices the edit only if the dividend was a whole number, so that no rounding adds up. */
  @Override
  public double distanceAfter(Edit edit, double before) {
    double whole = Math.rint(before * divisor);
    return whole < RESTORABLE && whole / divisor == before
        ? dividend.distanceAfter(edit, whole) / divisor
        : distance(edit.after());
  }
}
