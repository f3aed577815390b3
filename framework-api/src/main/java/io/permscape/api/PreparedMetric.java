package io.permscape.api;

/**
 * A {@link Metric} with one argument fixed. It belongs to the thread of the metric that made it.
 */
public interface PreparedMetric {
  /** Returns the distance to the reference. */
  double distance(Permutation p);

  /**
   * Returns {@code distance(edit.after())}. Override it to look only at what the edit touched.
   *
   * @param before the distance of {@code edit.before()}
   */
  default double distanceAfter(Edit edit, double before) {
    return distance(edit.after());
  }
}
