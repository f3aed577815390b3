package io.permscape.catalog;

import com.google.inject.Guice;
import com.google.inject.Inject;
import io.permscape.api.InputException;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.programs.ProgramExtension;
import io.permscape.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every loaded extension, by name and by group. It is safe for any thread. */
public final class Catalog {
  /** The group of every extension of a kind. */
  public static final String ALL = "all";

  /** The group of the extensions from users' plugins. */
  public static final String PLUGINS = "plugins";

  /** The group of the landscapes that an experiment file declares. */
  public static final String DECLARED = "declared";

  private final List<LoadedPlugin> plugins;
  private final Map<String, Declaration> byName = new LinkedHashMap<>();
  private final BuiltInNames builtInNames;
  private final Wiring wiring;

  @Inject
  Catalog(List<LoadedPlugin> plugins, Wiring wiring) {
    this.wiring = wiring;
    this.plugins = List.copyOf(plugins);
    List<String> faults = new ArrayList<>();
    List<Declaration> declared = new ArrayList<>();
    for (LoadedPlugin plugin : plugins) {
      for (Class<?> type : plugin.extensions()) {
        try {
          declared.add(new DeclarationReader(plugin, type).read());
        } catch (InputException e) {
          faults.add(e.getMessage());
        }
      }
      for (ProgramExtension extension : plugin.programExtensions()) {
        declared.add(DeclarationReader.of(plugin, extension));
      }
    }
    builtInNames = new BuiltInNames(declared);
    Map<String, Declaration> groupOwners = new HashMap<>();
    for (Declaration declaration : declared) {
      try {
        register(builtInNames.renamed(declaration), groupOwners);
      } catch (InputException e) {
        faults.add(e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
  }

  /**
   * Reads the plugins' declarations.
   *
   * @throws InputException with every declaration that is faulty, or whose name is taken
   */
  public static Catalog of(List<LoadedPlugin> plugins) {
    return Provision.of(
        Guice.createInjector(new CatalogModule(plugins)).getProvider(Catalog.class));
  }

  private void register(Declaration added, Map<String, Declaration> groupOwners) {
    String key = Names.canonical(added.name());
    requireFree(added, added.name(), byName.getOrDefault(key, groupOwners.get(key)));
    for (String group : added.groups()) {
      String groupKey = Names.canonical(group);
      Declaration member = groupOwners.get(groupKey);
      boolean open =
          member == null
              || member.plugin().equals(added.plugin())
              || (member.plugin().builtIn() && added.plugin().builtIn());
      requireFree(added, group, open ? byName.get(groupKey) : member);
      groupOwners.putIfAbsent(groupKey, added);
    }
    byName.put(key, added);
  }

  private static void requireFree(Declaration added, String name, @Nullable Declaration owner) {
    if (owner != null || List.of(ALL, PLUGINS, DECLARED).contains(name)) {
      throw new InputException(
          "%s: the name \"%s\" of %s is already taken by %s; rename it, or remove a plugin"
              .formatted(
                  added.plugin().name(),
                  name,
                  added.origin().inWords(),
                  owner == null
                      ? "a group"
                      : owner.origin().inWords() + " in " + owner.plugin().name()));
    }
  }

  public List<LoadedPlugin> plugins() {
    return plugins;
  }

  /** Returns every extension: plugin by plugin, each in its own order. */
  public List<Declaration> declarations() {
    return List.copyOf(byName.values());
  }

  public List<Declaration> declarations(Kind kind) {
    return byName.values().stream().filter(declaration -> declaration.kind() == kind).toList();
  }

  /**
   * Finds an extension of any kind, however its name is spelt. Any built-in is builtin:NAME too.
   */
  public Optional<Declaration> find(String name) {
    String key = Names.canonical(name);
    return Optional.ofNullable(byName.get(key))
        .or(
            () ->
                Optional.ofNullable(byName.get(withoutPrefix(key)))
                    .filter(declaration -> declaration.plugin().builtIn()));
  }

  /** Finds an extension of one kind: the built-in, if a plugin has its name for another kind. */
  public Optional<Declaration> find(Kind kind, String name) {
    return Stream.of(name, BuiltInNames.PREFIX + name)
        .flatMap(spelling -> find(spelling).stream())
        .filter(declaration -> declaration.kind() == kind)
        .findFirst();
  }

  /**
   * Returns what an extension's own code or defaults mean by a name: a built-in means a built-in.
   */
  public String meantBy(Declaration speaker, String name) {
    return speaker.plugin().builtIn() ? builtInNames.of(name) : name;
  }

  /** Returns a name without the prefix that marks a built-in. */
  public static String withoutPrefix(String name) {
    return name.startsWith(BuiltInNames.PREFIX)
        ? name.substring(BuiltInNames.PREFIX.length())
        : name;
  }

  /** Returns the names of the groups of a kind. */
  public List<String> groups(Kind kind) {
    return Stream.concat(
            kind == Kind.LANDSCAPE ? Stream.of(DECLARED, ALL, PLUGINS) : Stream.of(ALL, PLUGINS),
            declarations(kind).stream().flatMap(declaration -> declaration.groups().stream()))
        .distinct()
        .toList();
  }

  /** Returns the members of one of the {@link #groups}. */
  public List<Declaration> members(Kind kind, String group) {
    return declarations(kind).stream()
        .filter(
            declaration ->
                group.equals(ALL)
                    || (group.equals(PLUGINS) && !declaration.plugin().builtIn())
                    || declaration.groups().contains(group))
        .toList();
  }

  /**
   * Sets an extension's parameters.
   *
   * @param arguments a checked value for each parameter, as {@link Setting#arguments} describes
   */
  public Setting<?> configure(
      Declaration declaration, String label, Map<String, Object> arguments) {
    return new Setting<>(
        declaration, label, Collections.unmodifiableMap(new LinkedHashMap<>(arguments)), wiring);
  }
}
