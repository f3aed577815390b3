package io.permscape.catalog;

import com.google.common.base.Suppliers;
import io.permscape.api.Configured;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An extension with a value for each parameter: the runner's only kind of {@link Configured}.
 *
 * @param <T> the extension interface
 */
public final class Setting<T> implements Configured<T> {
  private final Declaration declaration;
  private final String label;
  private final Map<String, Object> arguments;
  private final Supplier<Supplier<Object>> factory;
  private final Culprit culprit;
  private final int hash;

  Setting(Declaration declaration, String label, Map<String, Object> arguments, Wiring wiring) {
    this.declaration = declaration;
    this.label = label;
    this.arguments = arguments;
    culprit = Culprit.of(declaration, label);
    factory = Suppliers.memoize(() -> wiring.factory(declaration, arguments, culprit));
    hash = Objects.hash(label, declaration.name());
  }

  /** Returns a {@link Configured} that the runner made as what it is. */
  public static Setting<?> of(Configured<?> configured) {
    if (configured instanceof Setting<?> setting) {
      return setting;
    }
    throw new IllegalArgumentException(
        "a Configured must come from a parameter or from PlanContext.select, but this is a "
            + configured.getClass().getName());
  }

  public Declaration declaration() {
    return declaration;
  }

  @Override
  public String label() {
    return label;
  }

  /**
   * Returns the values by parameter name, in the declared order. Each is a boxed primitive, a
   * String, an enum, a TextFile or a Setting; or an Optional or a List of these.
   */
  public Map<String, Object> arguments() {
    return arguments;
  }

  /** Returns the extensions among its arguments. */
  public Stream<Setting<?>> parts() {
    return arguments.values().stream()
        .flatMap(
            value ->
                value instanceof List<?> list
                    ? list.stream()
                    : value instanceof Optional<?> optional ? optional.stream() : Stream.of(value))
        .filter(Setting.class::isInstance)
        .map(part -> (Setting<?>) part);
  }

  /** Returns what names it in a failure. */
  public Culprit culprit() {
    return culprit;
  }

  /** Returns this with the type that its declaration gives it. */
  @SuppressWarnings("unchecked")
  public <K> Setting<K> as(Class<K> kind) {
    if (kind != declaration.kind().type()) {
      throw new IllegalArgumentException(label + " is not a " + kind.getSimpleName());
    }
    return (Setting<K>) this;
  }

  @Override
  @SuppressWarnings("unchecked")
  public T create() {
    return (T) factory.get().get();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setting<?> that
        && label.equals(that.label)
        && declaration.origin().equals(that.declaration.origin())
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return label;
  }
}
