package io.permscape.execution;

import io.permscape.api.Task;
import io.permscape.catalog.Setting;

/**
 * All that a step's tasks need beside themselves. Every engine runs them through it, so results and
 * failures are alike on all.
 */
public record StepWork(long seed, String id, Setting<?> analysis) {
  /** Runs one task on the calling thread. */
  public double[] run(Task task) {
    double[] result;
    try {
      result = task.run(new Streams(seed, id));
    } catch (Throwable e) {
      throw analysis.culprit().threw(e, "in the task " + describe(task));
    }
    if (result == null) {
      throw analysis.culprit().did("returned null from the task " + describe(task));
    }
    return result;
  }

  /** Returns a task's effort as a finite number of at least 1, whatever it claims. */
  public double effort(Task task) {
    double effort = analysis.culprit().ask("a task's effort", task::effort);
    return Double.isFinite(effort) ? Math.max(1, effort) : 1;
  }

  private static String describe(Task task) {
    String text = task.toString();
    return text.length() > 500 ? text.substring(0, 500) + "..." : text;
  }
}
