package io.permscape.analyses.search;

import java.util.List;
import java.util.TreeSet;

/** How much search each operator gets on one landscape. */
record Schedule(int runs, int generations, int population) {
  private static final int SCORED_GENERATIONS_PER_ELEMENT = 10;

  /** Returns the generation for which the bounds of the verdicts are calibrated. */
  static int calibratedGeneration(int size) {
    return (int) Math.min(Integer.MAX_VALUE, (long) SCORED_GENERATIONS_PER_ELEMENT * size);
  }

  /** Returns the generation after which operators are scored. */
  int scoredGeneration(int size) {
    return Math.min(generations, calibratedGeneration(size));
  }

  /** Returns the generations after which the best cost is recorded, in rising order. */
  List<Integer> checkpoints(int size) {
    TreeSet<Integer> checkpoints = new TreeSet<>();
    for (long generation = 1; generation < generations; generation *= 10) {
      checkpoints.add((int) generation);
    }
    checkpoints.add(scoredGeneration(size));
    checkpoints.add(generations);
    return List.copyOf(checkpoints);
  }
}
