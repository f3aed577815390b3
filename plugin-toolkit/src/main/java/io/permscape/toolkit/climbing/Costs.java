package io.permscape.toolkit.climbing;

import io.permscape.api.Landscape;

/** Compares costs, in either direction and without mistaking rounding error for a change. */
public final class Costs {
  /** Summing the same real terms in another order differs by less than this share. */
  private static final double ROUNDING = 1e-14;

  private Costs() {}

  /** Returns the difference, or 0 if it is only rounding error. */
  public static double change(double before, double after) {
    double change = after - before;
    return isRounding(change, before) ? 0 : change;
  }

  /** Tells whether a difference between numbers of this size is only rounding error. */
  public static boolean isRounding(double difference, double size) {
    return Math.abs(difference) <= ROUNDING * Math.abs(size);
  }

  /** Returns the factor that makes a lower value better: -1 for a maximised problem, else 1. */
  public static double sign(Landscape landscape) {
    return landscape.maximised() ? -1 : 1;
  }
}
