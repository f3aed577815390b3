package io.permscape.metrics.kernels;

/** Comparisons as arithmetic: on random permutations a branch would often be mispredicted. */
public final class Branchless {
  private Branchless() {}

  /** Returns 1 if the two differ and 0 if not. Neither is negative. */
  public static int differ(int x, int y) {
    return -(x ^ y) >>> 31;
  }

  /** Returns {@code differ(x, y) & differ(u, v)}, in one step fewer. */
  static int bothDiffer(int x, int y, int u, int v) {
    return (-(x ^ y) & -(u ^ v)) >>> 31;
  }

  /** Returns 1 if x is less than y and 0 if not. Neither is negative. */
  public static int less(int x, int y) {
    return (x - y) >>> 31;
  }
}
