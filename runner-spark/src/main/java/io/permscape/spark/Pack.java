package io.permscape.spark;

import java.io.Serializable;
import java.util.List;

/**
 * Consecutive tasks of a batch, which make one Spark task.
 *
 * @param first the place in the batch of the first of them
 */
record Pack(int first, List<Order> orders) implements Serializable {
  /** A task, and the {@code StepWork} that runs it. */
  record Order(Plain step, Plain task) implements Serializable {}
}
