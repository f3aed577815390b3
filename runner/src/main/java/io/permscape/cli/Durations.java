package io.permscape.cli;

import java.util.Locale;

/** Writes lengths of time for people. */
final class Durations {
  private Durations() {}

  static String rough(double seconds) {
    if (seconds < 1) {
      return "under 1 s";
    }
    if (seconds < 100) {
      return Math.round(seconds) + " s";
    }
    if (seconds < 6_000) {
      return Math.round(seconds / 60) + " min";
    }
    return seconds < 200_000
        ? String.format(Locale.ROOT, "%.1f h", seconds / 3_600)
        : Math.round(seconds / 86_400) + " days";
  }
}
