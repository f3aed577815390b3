package io.permscape.catalog;

import com.google.inject.Binder;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.name.Names;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.InjectionPoint;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Makes instances of extensions. Each setting has a child of the catalog's injector, which binds
 * the extension to its constructor, and the constructor's parameters to the setting's values.
 */
final class Wiring {
  private static final Key<Object> EXTENSION = Key.get(Object.class, Names.named("extension"));

  private final Injector services;

  @Inject
  Wiring(Injector services) {
    this.services = services;
  }

  Supplier<Object> factory(Declaration declaration, Map<String, Object> values, Culprit culprit) {
    Kind kind = declaration.kind();
    if (declaration.origin() instanceof Origin.OfProgram program) {
      return () -> kind.guarded(program.extension().create(), culprit);
    }
    Constructor<?> constructor = ((Origin.OfClass) declaration.origin()).constructor();
    List<Dependency<?>> needs = InjectionPoint.forConstructor(constructor).getDependencies();
    Map<Key<?>, Arguments> arguments = new LinkedHashMap<>();
    for (Parameter parameter : declaration.parameters()) {
      Object value = Objects.requireNonNull(values.get(parameter.name()));
      arguments
          .computeIfAbsent(needs.get(parameter.position()).getKey(), key -> new Arguments())
          .values
          .add(() -> parameter.deferred() ? value : live(value));
    }
    Provider<Object> provider =
        services
            .createChildInjector(
                binder -> {
                  arguments.forEach((key, given) -> bind(binder, key, given));
                  bind(binder, constructor, needs);
                })
            .getProvider(EXTENSION);
    return () -> {
      try {
        return kind.guarded(provider.get(), culprit);
      } catch (ProvisionException | LinkageError e) {
        throw culprit.threw(cause(e), "in its constructor");
      } finally {
        arguments.values().forEach(given -> given.turn.remove());
      }
    };
  }

  /**
   * Guice tells a constructor's parameters apart by their types alone, and asks for them in order.
   */
  private static final class Arguments implements Provider<Object> {
    final List<Supplier<Object>> values = new ArrayList<>();

    @SuppressWarnings("ThreadLocalUsage") // It is cleared after every instance.
    final ThreadLocal<Iterator<Supplier<Object>>> turn = ThreadLocal.withInitial(values::iterator);

    @Override
    public Object get() {
      return turn.get().next().get();
    }
  }

  @SuppressWarnings("unchecked") // The values were checked against the declaration.
  private static void bind(Binder binder, Key<?> key, Arguments arguments) {
    binder.bind((Key<Object>) key).toProvider(arguments);
  }

  private static void bind(Binder binder, Constructor<?> constructor, List<Dependency<?>> needs) {
    if (!constructor.getDeclaringClass().isLocalClass()) {
      binder.bind(EXTENSION).toConstructor(constructor);
      return;
    }
    // Guice refuses a class that is declared inside a method, which a program may pass us.
    List<Provider<?>> providers = needs.stream().<Provider<?>>map(binder::getProvider).toList();
    Provider<Object> byHand =
        () -> {
          try {
            return constructor.newInstance(providers.stream().map(Provider::get).toArray());
          } catch (ReflectiveOperationException e) {
            throw new ProvisionException("in its constructor", cause(e));
          }
        };
    binder.bind(EXTENSION).toProvider(byHand);
  }

  private static Throwable cause(Throwable thrown) {
    boolean wraps =
        thrown instanceof ProvisionException
            || thrown instanceof InvocationTargetException
            || thrown instanceof ExceptionInInitializerError;
    return wraps && thrown.getCause() != null ? cause(thrown.getCause()) : thrown;
  }

  /** Replaces each setting in a value by a new instance. */
  private static Object live(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Wiring::live).toList();
    }
    if (value instanceof Optional<?> optional) {
      return optional.map(Wiring::live);
    }
    return value instanceof Setting<?> setting ? setting.create() : value;
  }
}
