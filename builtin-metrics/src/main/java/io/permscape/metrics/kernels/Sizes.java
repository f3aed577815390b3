package io.permscape.metrics.kernels;

/** The rule that a distance is between permutations of one size. */
public final class Sizes {
  private Sizes() {}

  /** Returns the size that both have. */
  public static int common(int first, int second) {
    if (first != second) {
      throw new IllegalArgumentException(
          "no distance between permutations of sizes " + first + " and " + second);
    }
    return first;
  }
}
