package io.permscape.landscapes.problems;

import io.permscape.api.Permutation;

/** The cost of going from each city to each other, in whole units. Immutable. */
public abstract class Edges {
  /** The most cities whose computed costs are worth a table; beyond it the table misses caches. */
  private static final int LARGEST_TABULATED = 1000;

  final int size;
  private final boolean symmetric;

  /** Takes the number of cities, and whether every edge costs the same both ways. */
  protected Edges(int size, boolean symmetric) {
    this.size = size;
    this.symmetric = symmetric;
  }

  /** Wraps a square matrix, given row by row, in the narrowest type that holds it. */
  public static Edges of(int size, long[] matrix) {
    long widest = 0;
    for (long cost : matrix) {
      widest = Math.max(widest, Math.abs(cost));
    }
    boolean symmetric = Matrices.isSymmetric(size, matrix);
    if (widest > Short.MAX_VALUE) {
      return new WideEdges(size, symmetric, matrix);
    }
    short[] narrow = new short[matrix.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (short) matrix[i];
    }
    return new NarrowEdges(size, symmetric, narrow);
  }

  /** Returns the cost of the edge from one city to another. */
  protected abstract long between(int from, int to);

  /** Returns the rough number of elementary steps in one call of {@link #between}. */
  protected double effort() {
    return 1;
  }

  /** Returns the same costs, looked up in a table if the cities are few. */
  public final Edges tabulatedIfSmall() {
    if (size > LARGEST_TABULATED) {
      return this;
    }
    long[] matrix = new long[size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        matrix[from * size + to] =
            symmetric && to < from ? matrix[to * size + from] : between(from, to);
      }
    }
    return of(size, matrix);
  }

  final boolean symmetric() {
    return symmetric;
  }

  /** Returns the cost of the edges between neighbours within a range of positions, not empty. */
  long path(Permutation p, int from, int to) {
    long sum = 0;
    for (int i = from + 1; i < to; i++) {
      sum += between(p.get(i - 1), p.get(i));
    }
    return sum;
  }
}
