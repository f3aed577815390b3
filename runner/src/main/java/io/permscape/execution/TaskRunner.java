package io.permscape.execution;

import io.permscape.api.Task;
import io.permscape.catalog.Culprit;
import io.permscape.random.Streams;

/**
 * Runs the tasks of one step. Every engine does so through it, so results and failures are alike on
 * all. It holds none of the step's parameters, so it is small enough to travel with every task.
 */
public record TaskRunner(long seed, String step, Culprit analysis) {
  /** Runs one task on the calling thread. */
  public double[] run(Task task) {
    double[] result;
    try {
      result = task.run(new Streams(seed, step));
    } catch (Throwable e) {
      throw analysis.threw(e, "in the task " + describe(task));
    }
    if (result == null) {
      throw analysis.did("returned null from the task " + describe(task));
    }
    return result;
  }

  private static String describe(Task task) {
    String text = task.toString();
    return text.length() > 500 ? text.substring(0, 500) + "..." : text;
  }
}
