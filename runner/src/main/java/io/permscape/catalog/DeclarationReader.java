package io.permscape.catalog;

import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Param;
import io.permscape.api.SharedData;
import io.permscape.api.TextFile;
import io.permscape.catalog.Parameter.Shape;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.programs.ProgramExtension;
import io.permscape.text.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the annotations of one extension class, and refuses a class that cannot work. */
final class DeclarationReader {
  private static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
  private static final Map<Class<?>, Class<?>> BOXES =
      Map.of(
          int.class, Integer.class,
          long.class, Long.class,
          double.class, Double.class,
          boolean.class, Boolean.class);

  private final LoadedPlugin plugin;
  private final Class<?> type;

  DeclarationReader(LoadedPlugin plugin, Class<?> type) {
    this.plugin = plugin;
    this.type = type;
  }

  Declaration read() {
    try {
      Extension extension = type.getAnnotation(Extension.class);
      if (extension == null) {
        throw refusal("has no @Extension; add one with its name and description");
      }
      List<String> groups = List.of(extension.groups());
      requireName(extension.name());
      groups.forEach(this::requireName);
      Kind kind = kind();
      Constructor<?> constructor = constructor();
      return new Declaration(
          extension.name(),
          extension.description(),
          kind,
          groups,
          parameters(kind, constructor),
          new Origin.OfClass(constructor),
          plugin);
    } catch (LinkageError | TypeNotPresentException e) {
      throw refusal("cannot be loaded (" + e + "); put its libraries in the plugin's folder");
    }
  }

  /** Returns the declaration of a program's extension, which has no groups and no parameters. */
  static Declaration of(LoadedPlugin plugin, ProgramExtension extension) {
    if (!NAME.matcher(extension.name()).matches()) {
      throw new InputException(plugin.name() + ": it " + badName(extension.name()));
    }
    return new Declaration(
        extension.name(),
        extension.description(),
        Arrays.stream(Kind.values())
            .filter(kind -> kind.singular().equals(extension.kind()))
            .findFirst()
            .orElseThrow(),
        List.of(),
        List.of(),
        new Origin.OfProgram(extension),
        plugin);
  }

  private static String badName(String name) {
    return "uses the name %s; use lower-case words and digits joined by hyphens"
        .formatted(Names.quoted(name));
  }

  private void requireName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw refusal(badName(name));
    }
  }

  private Kind kind() {
    List<Kind> kinds =
        Arrays.stream(Kind.values()).filter(kind -> kind.type().isAssignableFrom(type)).toList();
    if (kinds.size() != 1) {
      throw refusal(
          "must implement exactly one of "
              + String.join(
                  ", ", Arrays.stream(Kind.values()).map(k -> k.type().getSimpleName()).toList()));
    }
    return kinds.get(0);
  }

  private Constructor<?> constructor() {
    if (Modifier.isAbstract(type.getModifiers()) || type.isEnum()) {
      throw refusal("cannot be instantiated; put @Extension on a concrete class or a record");
    }
    if (type.isMemberClass() && !Modifier.isStatic(type.getModifiers())) {
      throw refusal("is an inner class; make it static");
    }
    Constructor<?>[] all = type.getDeclaredConstructors();
    Constructor<?>[] usable = all.length == 1 ? all : type.getConstructors();
    if (usable.length != 1) {
      throw refusal("has several constructors; make exactly one of them public");
    }
    usable[0].setAccessible(true);
    return usable[0];
  }

  private List<Parameter> parameters(Kind kind, Constructor<?> constructor) {
    Set<String> taken =
        new HashSet<>(kind == Kind.ANALYSIS ? Set.of("id", "analysis") : Set.of("type", "label"));
    List<Parameter> parameters = new ArrayList<>();
    java.lang.reflect.Parameter[] all = constructor.getParameters();
    for (int i = 0; i < all.length; i++) {
      if (all[i].getType() != SharedData.class) {
        Parameter parameter = parameter(i, all[i]);
        if (!taken.add(Names.canonical(parameter.name()))) {
          throw refusal(
              "has a parameter \"%s\", a name that is taken; choose another"
                  .formatted(parameter.name()));
        }
        parameters.add(parameter);
      }
    }
    return List.copyOf(parameters);
  }

  private Parameter parameter(int position, java.lang.reflect.Parameter declared) {
    Param param = declared.getAnnotation(Param.class);
    if (param == null) {
      throw refusal("needs @Param on parameter " + (position + 1) + " of its constructor");
    }
    String name = param.name().isEmpty() ? javaName(position, declared) : param.name();
    requireName(name);
    Type value = declared.getParameterizedType();
    Shape shape =
        declared.getType() == List.class
            ? Shape.LIST
            : declared.getType() == Optional.class ? Shape.OPTIONAL : Shape.ONE;
    if (shape != Shape.ONE) {
      value = argument(value);
    }
    boolean deferred =
        value instanceof ParameterizedType generic && generic.getRawType() == Configured.class;
    if (deferred) {
      value = argument(value);
    }
    Class<?> element = value instanceof Class<?> raw ? BOXES.getOrDefault(raw, raw) : Object.class;
    boolean plain =
        BOXES.containsValue(element)
            || element == String.class
            || element == TextFile.class
            || element.isEnum();
    if (Kind.of(element).isEmpty() && (deferred || !plain)) {
      throw refusal(
          "has a parameter \"%s\" of type %s; use one of the types that @Param lists"
              .formatted(name, declared.getParameterizedType().getTypeName()));
    }
    return new Parameter(
        position,
        name,
        param.description(),
        shape,
        element,
        deferred,
        param.defaultValue(),
        param.min(),
        param.max(),
        shape == Shape.OPTIONAL ? param.emptyWord() : "");
  }

  private String javaName(int position, java.lang.reflect.Parameter declared) {
    if (declared.isNamePresent()) {
      return Names.hyphenated(declared.getName());
    }
    throw refusal(
        "has no name for parameter %s of its constructor; give @Param a name, or compile with javac -parameters"
            .formatted(position + 1));
  }

  private static Type argument(Type generic) {
    return generic instanceof ParameterizedType parameterized
        ? parameterized.getActualTypeArguments()[0]
        : Object.class;
  }

  private InputException refusal(String cause) {
    return new InputException(plugin.name() + ": " + type.getName() + " " + cause);
  }
}
