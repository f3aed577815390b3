package io.permscape.spark;

import io.permscape.api.Task;
import io.permscape.execution.StepWork;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Consecutive tasks of a batch, which make one Spark task.
 *
 * @param first the place in the batch of the first of them
 */
record Pack(int first, List<Order> orders) implements Serializable {
  /** A task, and its {@code TaskRunner}. */
  record Order(Plain runner, Plain task) implements Serializable {}

  /** Packs a batch for so many cores. A pack refers to no file that its own tasks do not use. */
  static List<Pack> of(StepWork step, List<Task> tasks, int cores, Encoder encoder) {
    Plain runner = encoder.encode(step.runner());
    List<Pack> packs = new ArrayList<>();
    int first = 0;
    for (int end : Packing.ends(tasks.stream().mapToDouble(step::effort).toArray(), cores)) {
      packs.add(
          new Pack(
              first,
              tasks.subList(first, end).stream()
                  .map(task -> new Order(runner, encoder.encode(task)))
                  .toList()));
      first = end;
    }
    return packs;
  }
}
