package io.permscape.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts a batch into packs of consecutive tasks: large at first, to spare Spark's scheduler, and
 * ever smaller, so that all cores end together.
 */
final class Packing {
  static final double MOST_EFFORT = 2e9;
  static final double LEAST_EFFORT = 1e8;
  static final int MOST_TASKS = 1000;
  private static final int PACKS_PER_CORE = 4;

  private Packing() {}

  /** Returns, for each pack, the place after its last task. */
  static List<Integer> ends(double[] efforts, int cores) {
    double shares = (double) PACKS_PER_CORE * cores;
    double left = Arrays.stream(efforts).sum();
    // Efforts may be far too low, so even a batch that claims to be tiny goes to every core.
    double least = Math.min(LEAST_EFFORT, left / shares);
    List<Integer> ends = new ArrayList<>();
    for (int end = 0; end < efforts.length; ) {
      double limit = Math.max(least, Math.min(MOST_EFFORT, left / shares));
      int first = end;
      double effort = efforts[end++];
      while (end < efforts.length && end - first < MOST_TASKS && effort + efforts[end] <= limit) {
        effort += efforts[end++];
      }
      left -= effort;
      ends.add(end);
    }
    return ends;
  }
}
