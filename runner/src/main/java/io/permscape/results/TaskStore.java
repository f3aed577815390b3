package io.permscape.results;

import java.util.Optional;

/**
 * The results of finished tasks, by a key of 64 hexadecimal digits that covers all that a task
 * depends on. It is safe for any thread. A failure of the disk is an {@link
 * java.io.UncheckedIOException} whose message is fit to show.
 */
public interface TaskStore {
  /** Returns the stored result, bit for bit, unless there is none or it is damaged. */
  Optional<double[]> get(String key);

  /** Stores a result. Once this returns, the result outlives the process. */
  void put(String key, double[] result);
}
