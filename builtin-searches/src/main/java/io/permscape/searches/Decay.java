package io.permscape.searches;

import java.util.stream.IntStream;

/**
 * exp(-x) to 13 digits, from a table and a short series. It is quicker than {@link StrictMath#exp},
 * and unlike {@link Math#exp} gives the same bits on every machine.
 */
final class Decay {
  /** The greatest argument. */
  static final int LIMIT = 20;

  private static final double STEPS = 32;
  private static final double[] TABLE =
      IntStream.rangeClosed(0, (int) (LIMIT * STEPS))
          .mapToDouble(k -> StrictMath.exp(-k / STEPS))
          .toArray();

  private Decay() {}

  static double of(double x) {
    int k = (int) (x * STEPS + 0.5);
    double r = k / STEPS - x;
    double square = r * r;
    return TABLE[k]
        * ((1 + r) + square * ((0.5 + r * (1.0 / 6)) + square * (1.0 / 24 + r * (1.0 / 120))));
  }
}
