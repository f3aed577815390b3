package io.permscape.api;

import java.util.function.Supplier;

/**
 * Holds large data that never changes, such as a matrix or a table, once for all threads. An
 * extension gets it by having a constructor parameter of this type. It is safe for any thread.
 * Plugins only call it; later releases may add default methods.
 *
 * <pre>{@code
 * private record Key(int size) {}
 *
 * Roots(@Param(description = "Elements") int size, SharedData shared) {
 *   roots = shared.get(new Key(size),
 *       () -> IntStream.range(0, size).mapToDouble(Math::sqrt).toArray());
 * }
 * }</pre>
 */
public interface SharedData {
  /**
   * Returns the value for a key, building it if this is the first call. Other threads that ask
   * meanwhile wait for it. A builder may itself ask for other keys.
   *
   * @param key says all that the value depends on; a private record suits well, since it cannot
   *     equal the key of another plugin
   * @param builder makes a value that is safe to read from many threads
   */
  <T> T get(Object key, Supplier<T> builder);
}
