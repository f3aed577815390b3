package io.permscape.metrics;

/** The rule that a distance is between permutations of one size. */
final class Sizes {
  private Sizes() {}

  /** Returns the size that both have. */
  static int common(int first, int second) {
    if (first != second) {
      throw new IllegalArgumentException(
          "no distance between permutations of sizes " + first + " and " + second);
    }
    return first;
  }
}
