package io.permscape.catalog;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.name.Names;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.MutationOperator;
import io.permscape.api.Search;
import io.permscape.api.SharedData;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Makes instances of extensions. One injector holds the services that all share; each setting has a
 * child of it, which binds its parameters by name.
 */
final class Wiring {
  // Made on first use, so that commands that only read declarations never start Guice.
  private final Supplier<Injector> services = Suppliers.memoize(Wiring::services);

  private static Injector services() {
    // Guice defines its generated classes through sun.misc.Unsafe, of which newer JVMs warn.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    return Guice.createInjector(
        binder -> binder.bind(SharedData.class).toInstance(new SharedValues()));
  }

  Supplier<Object> factory(Declaration declaration, Map<String, Object> values, Culprit culprit) {
    if (declaration.origin() instanceof Origin.OfProgram program) {
      return () -> guarded(declaration.kind(), program.extension().create(), culprit);
    }
    Constructor<?> constructor = ((Origin.OfClass) declaration.origin()).constructor();
    List<Key<?>> keys = new ArrayList<>();
    for (Class<?> type : constructor.getParameterTypes()) {
      keys.add(Key.get(type));
    }
    Injector injector =
        services
            .get()
            .createChildInjector(
                binder -> {
                  for (Parameter parameter : declaration.parameters()) {
                    Key<Object> key = Key.get(Object.class, Names.named(parameter.name()));
                    Object value = Objects.requireNonNull(values.get(parameter.name()));
                    Provider<Object> provider = () -> parameter.deferred() ? value : live(value);
                    binder.bind(key).toProvider(provider);
                    keys.set(parameter.position(), key);
                  }
                });
    List<Provider<?>> providers = keys.stream().<Provider<?>>map(injector::getProvider).toList();
    return () -> guarded(declaration.kind(), construct(constructor, providers, culprit), culprit);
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

  private static Object construct(
      Constructor<?> constructor, List<Provider<?>> providers, Culprit culprit) {
    try {
      return constructor.newInstance(providers.stream().map(Provider::get).toArray());
    } catch (InvocationTargetException | ProvisionException | ExceptionInInitializerError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw cause instanceof InputException refusal
          ? refusal
          : culprit.threw(cause, "in its constructor");
    } catch (ReflectiveOperationException | LinkageError e) {
      throw culprit.threw(e, "in its constructor");
    }
  }

  private static Object guarded(Kind kind, Object instance, Culprit culprit) {
    return switch (kind) {
      case METRIC -> new GuardedMetric((Metric) instance, culprit);
      case OPERATOR -> new GuardedOperator((MutationOperator) instance, culprit);
      case LANDSCAPE -> new GuardedLandscape((Landscape) instance, culprit);
      case SEARCH -> new GuardedSearch((Search) instance, culprit);
      case FORMAT -> new GuardedFormat((InstanceFormat) instance, culprit);
      case ANALYSIS -> instance; // watched where its plans and tasks run
    };
  }
}
