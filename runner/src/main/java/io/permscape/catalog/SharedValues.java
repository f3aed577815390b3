package io.permscape.catalog;

import com.google.common.base.Suppliers;
import io.permscape.api.SharedData;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;

/** Holds shared data for as long as its catalog lives. */
final class SharedValues implements SharedData {
  // A value is built outside the map's lock, so that its builder may ask for other keys.
  private final ConcurrentMap<Object, Supplier<?>> values = new ConcurrentHashMap<>();

  @Override
  @SuppressWarnings("unchecked")
  public <T> T get(Object key, Supplier<T> builder) {
    Supplier<?> value = values.computeIfAbsent(key, unused -> Suppliers.memoize(builder::get));
    try {
      return (T) value.get();
    } catch (RuntimeException e) {
      values.remove(key, value);
      throw e;
    }
  }
}
