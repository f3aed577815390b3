package io.permscape.experiment;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.SizeLimited;
import io.permscape.api.TextFile;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Parameter;
import io.permscape.catalog.Setting;
import io.permscape.experiment.Value.Items;
import io.permscape.experiment.Value.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Configures extensions outside an experiment file, as commands need to. */
public final class Selection {
  private Selection() {}

  /**
   * Returns the extensions of these names and groups, with their defaults.
   *
   * @throws InputException with every name that is wrong
   */
  public static <T> List<Configured<T>> select(
      Catalog catalog, Class<T> type, List<String> namesOrGroups) {
    return select(catalog, type, items(namesOrGroups));
  }

  /**
   * Returns those of these names and groups that can run at a size.
   *
   * @param notes is told what a group leaves out
   * @throws InputException with every name that is wrong, or that cannot run at that size
   */
  public static <T extends SizeLimited> List<Configured<T>> usable(
      Catalog catalog,
      Class<T> type,
      List<String> namesOrGroups,
      int size,
      Consumer<String> notes) {
    Scope scope = scope(catalog);
    Selector selector = new Selector(scope);
    List<Configured<T>> usable = new ArrayList<>();
    for (Setting<?> setting : selector.select(Kind.of(type).orElseThrow(), items(namesOrGroups))) {
      Optional<String> refusal = setting.as(type).create().refusal(size);
      if (refusal.isEmpty()) {
        usable.add(setting.as(type));
      } else if (scope.namedOn.containsKey(setting)) {
        scope.mistakes.add(0, cannotRun(setting, size, refusal.get()));
      } else {
        notes.accept(leftOut(setting, size, refusal.get()));
      }
    }
    scope.mistakes.check();
    selector.notes().forEach(notes);
    return usable;
  }

  /** Words the mistake of naming an extension that refuses a size. */
  public static String cannotRun(Configured<?> extension, int size, String refusal) {
    return "\"%s\" cannot run at size %s: %s; leave it out, or change the size"
        .formatted(extension.label(), size, refusal);
  }

  /** Words the note on a group's member that refuses a size. */
  public static String leftOut(Configured<?> extension, int size, String refusal) {
    return "%s is left out at size %s: %s.".formatted(extension.label(), size, refusal);
  }

  private static Value items(List<String> names) {
    return new Items(names.stream().<Value>map(name -> new Text(name, false, 0)).toList(), 0);
  }

  /** Returns one extension; the map has {@code type} and parameters, as in an experiment file. */
  public static <T> Configured<T> configure(Catalog catalog, Class<T> type, Map<String, ?> map) {
    List<Configured<T>> variants = select(catalog, type, Value.of(map));
    if (variants.size() != 1) {
      throw new InputException("give one value for each parameter, not a list or a group");
    }
    return variants.get(0);
  }

  private static <T> List<Configured<T>> select(Catalog catalog, Class<T> type, Value value) {
    Scope scope = scope(catalog);
    List<Setting<?>> settings = new Selector(scope).select(Kind.of(type).orElseThrow(), value);
    scope.mistakes.check();
    return settings.stream().<Configured<T>>map(setting -> setting.as(type)).toList();
  }

  /**
   * Builds each of the users' extensions that needs nothing from an experiment, so that a faulty
   * default or constructor shows when the plugin is loaded.
   *
   * @throws InputException with every fault
   */
  public static void tryPlugins(Catalog catalog) {
    List<String> faults = new ArrayList<>();
    for (Declaration declaration : catalog.declarations()) {
      if (!declaration.plugin().builtIn()
          && declaration.hasDefaults()
          && declaration.parameters().stream().noneMatch(Selection::needsExperiment)) {
        try {
          Scope scope = scope(catalog);
          new Selector(scope).withDefaults(declaration, 0);
          scope.mistakes.check();
        } catch (InputException e) {
          faults.add(
              "%s: \"%s\" cannot be built with its defaults: %s"
                  .formatted(declaration.source(), declaration.name(), e.getMessage()));
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
  }

  private static boolean needsExperiment(Parameter parameter) {
    return parameter.element() == Landscape.class || parameter.element() == TextFile.class;
  }

  private static Scope scope(Catalog catalog) {
    return new Scope(catalog, new Mistakes(""), Path.of(""));
  }
}
