package io.permscape.api;

import java.util.random.RandomGenerator;

/**
 * A task's source of chance. It is safe for any thread; what it returns is for the caller's thread
 * alone. Plugins only call it; later releases may add default methods.
 */
public interface TaskContext {
  /**
   * Returns a new generator, seeded by a hash of the experiment's seed, the step's id and the
   * names. The same names give the same stream, so include what tells this task from the others.
   *
   * @param names strings, whole numbers and {@link Configured} extensions, which count by label
   */
  RandomGenerator random(Object... names);

  /**
   * Returns a member of a landscape's family. It depends on the experiment's seed, the label and
   * the number alone, so every task of every step sees the same one.
   */
  Landscape instance(Configured<Landscape> landscape, int number);
}
