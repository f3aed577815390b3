package io.permscape.testkit;

import io.permscape.api.SharedData;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A {@link SharedData} for tests of an extension whose constructor takes one. Keep it in a field,
 * so that all instances share what they build. It is safe for any thread, and runs one builder at a
 * time.
 */
public final class InMemorySharedData implements SharedData {
  private final Map<Object, Object> values = new HashMap<>();

  /** Starts with no values. */
  public InMemorySharedData() {}

  @Override
  @SuppressWarnings("unchecked") // A key says all that its value depends on, and so its type.
  public synchronized <T> T get(Object key, Supplier<T> builder) {
    // Not computeIfAbsent: a builder may ask for other keys.
    Object value = values.get(key);
    if (value == null) {
      value = builder.get();
      values.put(key, value);
    }
    return (T) value;
  }
}
