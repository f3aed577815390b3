package io.permscape.testkit;

/** Compares real numbers that may have been summed in different orders. */
final class Rounding {
  private static final double RELATIVE = 1e-12;

  private Rounding() {}

  static boolean same(double x, double y) {
    return same(x, y, 0);
  }

  /** Allows for terms as large as {@code scale} that cancelled on the way to the two results. */
  static boolean same(double x, double y, double scale) {
    double size = Math.max(Math.abs(scale), Math.max(Math.abs(x), Math.abs(y)));
    return Double.isFinite(size) && Math.abs(x - y) <= RELATIVE * size;
  }

  static boolean atMost(double x, double y) {
    return x <= y || same(x, y);
  }
}
