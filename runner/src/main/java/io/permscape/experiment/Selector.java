package io.permscape.experiment;

import io.permscape.api.InputException;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Setting;
import io.permscape.experiment.Value.Fields;
import io.permscape.experiment.Value.Items;
import io.permscape.experiment.Value.Text;
import io.permscape.text.Names;
import io.permscape.text.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns names, groups, maps and picks into configured extensions, for one step or landscape. */
final class Selector {
  private final Scope scope;
  private final Configurer configurer;
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean picked;
  private int gaps;

  Selector(Scope scope) {
    this.scope = scope;
    configurer = new Configurer(scope, this);
  }

  Configurer configurer() {
    return configurer;
  }

  /** Returns what the groups left out. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Tells whether anything was taken from an earlier step. */
  boolean picked() {
    return picked;
  }

  /** Returns a number that grows whenever something is missing because of a mistake. */
  int mark() {
    return gaps + scope.mistakes.mark();
  }

  /** Returns what a value selects, each label once. What has a mistake is reported and left out. */
  List<Setting<?>> select(Kind kind, Value value) {
    Map<String, Setting<?>> byLabel = new LinkedHashMap<>();
    for (Value item : value instanceof Items list ? list.items() : List.of(value)) {
      for (Setting<?> setting : item(kind, item)) {
        Setting<?> first = byLabel.get(setting.label());
        if (first != null && !first.equals(setting)) {
          scope.mistakes.add(
              item.line(),
              "two different %s have the label %s; give one another label"
                  .formatted(kind.plural(), Names.quoted(setting.label())));
        } else if (first == null || scope.namedOn.containsKey(setting)) {
          byLabel.put(setting.label(), setting);
        }
      }
    }
    return List.copyOf(byLabel.values());
  }

  private List<Setting<?>> item(Kind kind, Value item) {
    if (item instanceof Text text) {
      return name(kind, text);
    }
    if (!(item instanceof Fields map)) {
      return select(kind, item);
    }
    if (map.get("from").isEmpty() || map.get("type").isPresent()) {
      return named(map(kind, map, Optional.empty()), map.line());
    }
    picked = true;
    try {
      Optional<List<Setting<?>>> pick = scope.offers.pick(kind, map);
      gaps += pick.isEmpty() ? 1 : 0;
      // Copies, since a pick is a group even of what the earlier step named.
      return pick.orElse(List.of()).stream()
          .<Setting<?>>map(s -> scope.catalog.configure(s.declaration(), s.label(), s.arguments()))
          .toList();
    } catch (InputException e) {
      scope.mistakes.add(map.line(), e.getMessage());
      return List.of();
    }
  }

  private List<Setting<?>> name(Kind kind, Text name) {
    if (kind == Kind.LANDSCAPE) {
      Optional<String> declared = Names.find(name.text(), scope.landscapes.keySet());
      if (declared.isPresent()) {
        return declared(declared.get());
      }
    }
    Optional<String> group = Names.find(name.text(), scope.catalog.groups(kind));
    if (group.isPresent()) {
      return group(kind, group.get(), name.line());
    }
    if (name.text().contains(",")) {
      List<Value> names =
          Arrays.stream(name.text().split(",", -1))
              .filter(part -> !part.isBlank())
              .<Value>map(part -> new Text(part.strip(), false, name.line()))
              .toList();
      if (!names.isEmpty()) {
        return select(kind, new Items(names, name.line()));
      }
    }
    List<String> others = new ArrayList<>(scope.catalog.groups(kind));
    if (kind == Kind.LANDSCAPE) {
      others.addAll(0, scope.landscapes.keySet());
    }
    return declaration(kind, name, others)
        .map(found -> named(withDefaults(found, name.line()), name.line()))
        .orElse(List.of());
  }

  private List<Setting<?>> declared(String name) {
    List<Setting<?>> variants = scope.landscapes.getOrDefault(name, List.of());
    gaps += variants.isEmpty() ? 1 : 0;
    return variants;
  }

  private List<Setting<?>> group(Kind kind, String group, int line) {
    List<Setting<?>> members = new ArrayList<>();
    boolean ofFile =
        kind == Kind.LANDSCAPE && (group.equals(Catalog.ALL) || group.equals(Catalog.DECLARED));
    if (ofFile) {
      scope.landscapes.keySet().forEach(name -> members.addAll(declared(name)));
    }
    List<String> needy = new ArrayList<>();
    for (Declaration member :
        scope.catalog.members(
            kind, ofFile && group.equals(Catalog.ALL) ? Catalog.PLUGINS : group)) {
      if (configurer.isBuilding(member) || (ofFile && isDeclared(member))) {
        continue;
      }
      if (member.hasDefaults()) {
        members.addAll(withDefaults(member, line));
      } else if (!member.plugin().builtIn()) {
        needy.add(member.name());
      }
    }
    if (!needy.isEmpty()) {
      notes.add(
          "These %s from plugins were not used, because they need parameters: %s. To use one, list it as {type: %s, ...} with its parameters."
              .formatted(kind.plural(), String.join(", ", needy), needy.get(0)));
    }
    if (ofFile && members.isEmpty() && scope.landscapes.isEmpty()) {
      scope.mistakes.add(
          line,
          "this step needs a landscape; declare one at the top, as in"
              + " \"landscapes: {ring: {type: circle-tsp, size: 20}}\"");
    }
    return members;
  }

  private boolean isDeclared(Declaration type) {
    return scope.landscapes.containsKey(type.name())
        || scope.landscapes.values().stream()
            .flatMap(List::stream)
            .anyMatch(setting -> setting.declaration().name().equals(type.name()));
  }

  List<Setting<?>> withDefaults(Declaration declaration, int line) {
    return labelled(declaration, new Fields(List.of(), line), Optional.empty());
  }

  /** Reads a map with {@code type} and parameters; a declared landscape brings its label. */
  List<Setting<?>> map(Kind kind, Fields map, Optional<String> label) {
    Optional<Value> type = map.get("type");
    if (type.isEmpty()) {
      scope.mistakes.add(map.line(), missing("type", kind, map));
    }
    return type.flatMap(name -> declaration(kind, name, List.of()))
        .map(declaration -> labelled(declaration, map, label))
        .orElse(List.of());
  }

  /** Words the lack of the key that says which extension a map is. */
  String missing(String key, Kind kind, Fields map) {
    List<String> keys = map.fields().stream().map(Value.Field::key).toList();
    return Suggestions.closest(key, keys)
        .map(typed -> "unknown key %s; did you mean \"%s\"?".formatted(Names.quoted(typed), key))
        .orElse(
            "the key \"%s\" is missing; add it with one of %s"
                .formatted(key, String.join(", ", names(kind))));
  }

  private List<Setting<?>> labelled(Declaration declaration, Fields map, Optional<String> base) {
    Optional<String> label = base;
    Optional<Value> given = map.get("label");
    if (given.isPresent()) {
      if (given.get() instanceof Text text && !text.text().isBlank()) {
        label = Optional.of(text.text());
      } else {
        scope.mistakes.add(
            given.get().line(), "\"label\" takes text, not " + given.get().inWords());
      }
    }
    return configurer.variants(declaration, map, List.of("type", "label"), label).stream()
        .<Setting<?>>map(Configurer.Variant::setting)
        .toList();
  }

  /** Finds an extension by name, or reports it, suggesting the other names too. */
  Optional<Declaration> declaration(Kind kind, Value value, List<String> otherNames) {
    if (!(value instanceof Text name) || name.blank()) {
      scope.mistakes.add(
          value.line(),
          "expected the name of %s, not %s; choose from %s"
              .formatted(kind.withArticle(), value.inWords(), String.join(", ", names(kind))));
      return Optional.empty();
    }
    Optional<Declaration> found = scope.catalog.find(kind, name.text());
    if (found.isPresent()) {
      return found;
    }
    List<String> known = new ArrayList<>(otherNames);
    known.addAll(names(kind));
    scope.mistakes.add(
        name.line(),
        "no %s %s%s; %s"
            .formatted(
                kind.singular(),
                name.inWords(),
                scope
                    .catalog
                    .find(name.text())
                    .map(other -> ", which is " + other.kind().withArticle())
                    .orElse(""),
                Suggestions.wayOut(name.text(), known)));
    return Optional.empty();
  }

  private List<String> names(Kind kind) {
    return scope.catalog.declarations(kind).stream().map(Declaration::name).toList();
  }

  private List<Setting<?>> named(List<Setting<?>> settings, int line) {
    settings.forEach(setting -> scope.namedOn.put(setting, line));
    return settings;
  }
}
