package io.permscape.api;

/**
 * A {@link Metric} with one argument fixed. It belongs to the thread of the metric that made it.
 *
 * <pre>{@code
 * public PreparedMetric prepare(Permutation reference) {
 *   Permutation place = reference.inverse();
 *   return p -> {
 *     double sum = 0;
 *     for (int i = 0; i < p.size(); i++) sum += Math.abs(i - place.get(p.get(i)));
 *     return sum;
 *   };
 * }
 * }</pre>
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
