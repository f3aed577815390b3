package io.permscape.analyses;

import java.util.List;

/** Hands the results of a plan back to the parts that asked for them, in the order of the tasks. */
public final class Results {
  private final List<double[]> results;
  private int taken;

  /** Starts at the first result. */
  public Results(List<double[]> results) {
    this.results = results;
  }

  /** Returns the results of these tasks, which must be the next in the plan. */
  public List<double[]> of(List<?> tasks) {
    return next(tasks.size());
  }

  /** Returns the results of the next so many tasks. */
  public List<double[]> next(int count) {
    taken += count;
    return results.subList(taken - count, taken);
  }
}
