package io.permscape.api;

/**
 * An extension with its parameters set, as an experiment file named it. It is immutable and safe
 * for any thread, and may be a component of a {@link Task}. Two are equal when their label,
 * extension and parameters are. Plugins only call it; later releases may add default methods.
 *
 * @param <T> the extension interface
 */
public interface Configured<T> {
  /** Returns its name in results, which is unique within a list parameter. */
  String label();

  /**
   * Returns a new instance, for the calling thread alone. It may be wrapped in a guard that checks
   * its results, so never cast it to the extension's class.
   */
  T create();
}
