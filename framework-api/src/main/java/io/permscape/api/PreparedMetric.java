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
   * Writes the distances of the first {@code count} permutations. Override it where many at once
   * are cheaper than each alone.
   */
  default void distances(Permutation[] all, int count, double[] distances) {
    for (int k = 0; k < count; k++) {
      distances[k] = distance(all[k]);
    }
  }

  /**
   * Returns {@code distance(edit.after())}. Override it to look only at what the edit touched.
   *
   * @param before the distance of {@code edit.before()}
   */
  default double distanceAfter(Edit edit, double before) {
    return distance(edit.after());
  }
}
