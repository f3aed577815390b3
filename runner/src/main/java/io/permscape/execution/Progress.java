package io.permscape.execution;

/** Hears how a run is going. Effort is in the unit of {@code Task.effort}. */
public interface Progress {
  /** Hears nothing. */
  Progress SILENT = new Progress() {};

  /** The engine now runs that many tasks at once; a cluster may grow and shrink. */
  default void runsAtOnce(int tasks) {}

  /**
   * A batch of a step's tasks begins.
   *
   * @param tasks how many are to run, those that were found in the store aside
   * @param effort theirs in all
   * @param laterEffort that of the steps after this one
   */
  default void began(String step, int tasks, double effort, double laterEffort) {}

  /** One of its tasks is done. Any thread may call this. */
  default void advanced(double effort) {}

  /** A step is done. */
  default void ended(String step, int run, int reused, double seconds) {}
}
