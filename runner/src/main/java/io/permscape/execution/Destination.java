package io.permscape.execution;

import io.permscape.results.RunRecord;
import io.permscape.results.TaskStore;
import java.util.List;

/** Where one run keeps its finished tasks and its results. */
public interface Destination extends AutoCloseable {
  /** Refuses, before any work, if it could not take these steps' results. */
  default void requireFree(List<String> stepIds) {}

  /** Returns the store, as the work begins. */
  TaskStore store();

  default void publish(RunRecord run) {}

  @Override
  default void close() {}
}
