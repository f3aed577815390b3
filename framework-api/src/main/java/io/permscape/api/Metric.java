package io.permscape.api;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * A distance between two permutations of one size.
 *
 * <pre>{@code
 * @Extension(name = "moved", description = "Counts the positions that differ")
 * public final class Moved implements Metric {
 *   public double distance(Permutation a, Permutation b) {
 *     int count = 0;
 *     for (int i = 0; i < a.size(); i++) if (a.get(i) != b.get(i)) count++;
 *     return count;
 *   }
 * }
 * }</pre>
 *
 * <p>No instance is used by two threads at once, so fields may hold scratch arrays. The size may
 * differ from call to call.
 */
public interface Metric extends SizeLimited {
  /** The axioms that a distance promises beyond symmetry and zero on equal arguments. Immutable. */
  enum Kind {
    /** Zero only on equal arguments, and the triangle inequality holds. */
    METRIC,
    /** The triangle inequality holds, but different permutations may be at distance zero. */
    PSEUDO,
    /** Zero only on equal arguments, but the triangle inequality may fail. */
    SEMI,
    /** Neither is promised. */
    DISSIMILARITY
  }

  /** Returns a finite distance: never negative, zero for equal arguments, the same both ways. */
  double distance(Permutation a, Permutation b);

  /** Returns the axioms that it keeps. */
  default Kind kind() {
    return Kind.DISSIMILARITY;
  }

  /** Returns the changes of one argument that never change the distance. */
  default Set<Symmetry> invariances() {
    return Set.of();
  }

  /**
   * Tells whether renaming the elements alike in both arguments never changes the distance. An
   * analysis can then relabel a pair once for all metrics, and measure against the identity.
   */
  default boolean ignoresLabels() {
    return false;
  }

  /** Returns the greatest distance between permutations of this size, if it is known. */
  default OptionalDouble maximum(int size) {
    return OptionalDouble.empty();
  }

  /** Returns the rough number of elementary steps in one distance, for estimates of time. */
  default double effort(int size) {
    return 2.0 * size;
  }

  /**
   * Returns the distance to a fixed reference. Override it to work out once what depends on the
   * reference alone, or to price edits. The result belongs to this metric's thread, and several may
   * be in use side by side.
   *
   * @param reference never changes afterwards
   */
  default PreparedMetric prepare(Permutation reference) {
    return p -> distance(p, reference);
  }
}
