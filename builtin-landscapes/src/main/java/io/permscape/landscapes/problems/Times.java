package io.permscape.landscapes.problems;

/** Arithmetic on the clocks of schedules. */
final class Times {
  private Times() {}

  /** The maximum of two times, without a branch: which is later cannot be predicted. */
  static long later(long a, long b) {
    long lead = a - b;
    return a - (lead & (lead >> 63));
  }
}
