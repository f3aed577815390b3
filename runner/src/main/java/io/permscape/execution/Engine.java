package io.permscape.execution;

import io.permscape.api.Task;
import java.util.List;

/** Somewhere to run tasks. */
public interface Engine extends AutoCloseable {
  /** Takes results as they come, from any thread. */
  interface Sink {
    /** Takes the result of the task at that place in the list, once. */
    void accept(int task, double[] result);
  }

  /**
   * Runs every task through the {@link StepWork#runner}, and returns when the sink has all the
   * results. If a task or the sink throws, so does this, and the sink gets nothing afterwards.
   */
  void run(StepWork step, List<Task> tasks, Sink sink);

  /** Returns how many tasks run at once. */
  int parallelism();

  @Override
  default void close() {}
}
