package io.permscape.api;

import java.util.List;
import java.util.function.Function;

/**
 * Tasks, and what to make of their results. It is used by the thread that planned it.
 *
 * <p>Results come in the order of the tasks, however they ran, so sums repeat to the last digit.
 */
public final class Plan implements Outcome {
  private final List<Task> tasks;
  private final Function<List<double[]>, ? extends Outcome> merge;

  private Plan(List<Task> tasks, Function<List<double[]>, ? extends Outcome> merge) {
    this.tasks = tasks;
    this.merge = merge;
  }

  /**
   * Returns a plan.
   *
   * @param merge turns the results into {@link Findings}, or into a further plan when later tasks
   *     depend on earlier results
   */
  public static Plan of(
      List<? extends Task> tasks, Function<List<double[]>, ? extends Outcome> merge) {
    return new Plan(List.copyOf(tasks), merge);
  }

  /** Returns the tasks. */
  public List<Task> tasks() {
    return tasks;
  }

  /** Merges one result for each task. */
  public Outcome merge(List<double[]> results) {
    return merge.apply(results);
  }
}
