package io.permscape.spark;

import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Setting;
import io.permscape.execution.Records;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Turns plain data back into tasks, on an executor. It is safe for any thread. */
final class Decoder {
  private final Catalog catalog;
  private final Map<Integer, Setting<?>> settings = new ConcurrentHashMap<>();

  Decoder(Catalog catalog) {
    this.catalog = catalog;
  }

  Object decode(Plain plain) {
    if (plain instanceof Plain.Scalar scalar) {
      return scalar.value();
    }
    if (plain instanceof Plain.Configuration configuration) {
      return setting(configuration);
    }
    if (plain instanceof Plain.Text file) {
      return new TextFile(file.name(), file.text().value());
    }
    if (plain instanceof Plain.Constant constant) {
      return Arrays.stream(load(constant.type()).getEnumConstants())
          .filter(candidate -> ((Enum<?>) candidate).name().equals(constant.name()))
          .findFirst()
          .orElseThrow();
    }
    if (plain instanceof Plain.Elements order) {
      Permutation p = Permutation.of(order.elements());
      return order.mutable() ? p.mutableCopy() : p;
    }
    if (plain instanceof Plain.Maybe maybe) {
      return each(maybe.items()).stream().findFirst();
    }
    if (plain instanceof Plain.Items list) {
      return each(list.items());
    }
    Plain.Composite composite = (Plain.Composite) plain;
    return construct(load(composite.type()), each(composite.components()));
  }

  private List<Object> each(List<Plain> values) {
    return values.stream().map(this::decode).toList();
  }

  private Setting<?> setting(Plain.Configuration plain) {
    Setting<?> known = settings.get(plain.id());
    if (known != null) {
      return known;
    }
    Declaration declaration = catalog.find(plain.name()).orElseThrow();
    Map<String, Object> arguments = new LinkedHashMap<>();
    plain.arguments().forEach((name, value) -> arguments.put(name, decode(value)));
    return settings.computeIfAbsent(
        plain.id(), id -> catalog.configure(declaration, plain.label(), arguments));
  }

  private Class<?> load(Plain.Type type) {
    try {
      return Installation.loaderOf(catalog.plugins().get(type.plugin())).loadClass(type.name());
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("the class " + type.name() + " is in no plugin's JAR", e);
    }
  }

  private static Object construct(Class<?> type, List<Object> components) {
    Object copy;
    try {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              Arrays.stream(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      copy = canonical.newInstance(components.toArray());
    } catch (ReflectiveOperationException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IllegalArgumentException("cannot copy " + type.getName() + ": " + cause, cause);
    }
    // Such a copy would give other results than the original, and store them under its key.
    if (!Records.components(copy).equals(components)) {
      throw new IllegalArgumentException(
          type.getName() + " changes its components, so it cannot be copied to an executor");
    }
    return copy;
  }
}
