package io.permscape.execution;

import io.permscape.api.Task;
import io.permscape.catalog.Setting;

/** A step's seed, id and analysis: all that its tasks depend on beside themselves. */
public record StepWork(long seed, String id, Setting<?> analysis) {
  /** Returns what runs its tasks. */
  public TaskRunner runner() {
    return new TaskRunner(seed, id, analysis.culprit());
  }

  /** Returns a task's effort as a finite number of at least 1, whatever it claims. */
  public double effort(Task task) {
    double effort = analysis.culprit().ask("a task's effort", task::effort);
    return Double.isFinite(effort) ? Math.max(1, effort) : 1;
  }
}
