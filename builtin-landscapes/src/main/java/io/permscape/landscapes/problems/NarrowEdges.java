package io.permscape.landscapes.problems;

import io.permscape.api.Permutation;
import java.util.random.RandomGenerator;

/** A matrix of 16-bit costs: 100 cities take 20 kB, and stay in the first-level cache. */
public final class NarrowEdges extends Edges {
  private final short[] matrix;

  NarrowEdges(int size, boolean symmetric, short[] matrix) {
    super(size, symmetric);
    this.matrix = matrix;
  }

  /** Draws each cost uniformly from 1 to a bound, which is included. */
  public static Edges random(int size, boolean symmetric, short largest, RandomGenerator random) {
    short[] matrix = new short[size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (symmetric && to < from) {
          matrix[from * size + to] = matrix[to * size + from];
        } else if (to != from) {
          matrix[from * size + to] = (short) (1 + random.nextInt(largest));
        }
      }
    }
    return new NarrowEdges(size, symmetric, matrix);
  }

  @Override
  protected long between(int from, int to) {
    return matrix[from * size + to];
  }

  // An array holds fewer than 2^16 rows of 16-bit costs, so an int holds the sum.
  @Override
  long path(Permutation p, int from, int to) {
    int sum = 0;
    int city = p.get(from);
    for (int i = from + 1; i < to; i++) {
      int next = p.get(i);
      sum += matrix[city * size + next];
      city = next;
    }
    return sum;
  }
}
