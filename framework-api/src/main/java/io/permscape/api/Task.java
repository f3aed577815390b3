package io.permscape.api;

/**
 * A pure piece of an analysis's work, best a tenth of a second to a few seconds long.
 *
 * <p>A task is a record, and its components are all that it depends on: the runner keys stored
 * results by them, and sends them to remote executors. A component is an {@code int}, {@code long},
 * {@code double}, {@code boolean}, {@code String}, enum, {@link Permutation} or {@link Configured},
 * or a {@code List} or a record of these. Leave out what the result does not depend on, such as the
 * total number of runs, and the result is reused when that changes.
 *
 * <p>Tasks run on many threads at once, in any order.
 *
 * <pre>{@code
 * record Sample(Configured<Landscape> landscape, int number) implements Task {
 *   public double[] run(TaskContext context) {
 *     Landscape problem = context.instance(landscape, 0);
 *     RandomGenerator random = context.random(landscape, number);
 *     return new double[] {problem.cost(Permutation.random(problem.size(), random))};
 *   }
 * }
 * }</pre>
 */
public interface Task {
  /** Does the work, and returns a small result. */
  double[] run(TaskContext context);

  /** Returns the rough number of elementary steps, of a nanosecond each, for estimates of time. */
  default double effort() {
    return 1e8;
  }

  /** Returns the rough number of bytes that it holds while it runs, its extensions aside. */
  default double memory() {
    return 1e6;
  }
}
