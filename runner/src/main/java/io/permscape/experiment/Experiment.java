package io.permscape.experiment;

import io.permscape.api.Configured;
import io.permscape.api.TextFile;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Setting;
import io.permscape.experiment.Value.Field;
import io.permscape.experiment.Value.Fields;
import io.permscape.experiment.Value.Items;
import io.permscape.experiment.Value.Text;
import io.permscape.text.Names;
import io.permscape.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/** An experiment file, read as far as it can be. Its {@link #mistakes} hold what was wrong. */
public final class Experiment {
  static final long DEFAULT_SEED = 1;
  private static final String EXAMPLE = "\"steps: [{analysis: metric-pca}]\"";

  private final Scope scope;
  private final String name;
  private final long seed;
  private final List<StepEntry> steps = new ArrayList<>();

  private Experiment(Scope scope, Value root, String defaultName) {
    this.scope = scope;
    if (!(root instanceof Fields map)) {
      throw scope.mistakes.fatal(
          root.line(),
          "an experiment is a map such as %s, not %s".formatted(EXAMPLE, root.inWords()));
    }
    Keys keys =
        new Keys(
            map, List.of("name", "seed", "landscapes", "steps"), "the experiment", scope.mistakes);
    name = keys.get("name").map(this::readName).orElse(defaultName);
    seed = keys.get("seed").map(this::readSeed).orElse(DEFAULT_SEED);
    keys.get("landscapes").ifPresent(this::readLandscapes);
    if (!keys.misspelt("steps")) {
      readSteps(keys.get("steps").orElse(new Text("", false, map.line())));
    }
  }

  /** Reads a file. The files that it names are relative to its folder. */
  public static Experiment read(Path file, Catalog catalog) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return read(TextFiles.read(file, file.toString(), YamlReader.MOST_BYTES), folder, catalog);
  }

  /** Reads YAML that names files relative to the folder. */
  public static Experiment read(TextFile yaml, Path folder, Catalog catalog) {
    Scope scope = new Scope(catalog, new Mistakes(yaml.name()), folder);
    return new Experiment(scope, YamlReader.read(yaml.text(), scope.mistakes), stem(yaml.name()));
  }

  /** Takes an experiment that a command put together from maps, lists and plain values. */
  public static Experiment of(Map<String, ?> content, Catalog catalog) {
    return new Experiment(
        new Scope(catalog, new Mistakes(""), Path.of("")), Value.of(content), "experiment");
  }

  /** Returns a file's name without its folder and its endings. */
  public static String stem(String path) {
    String file = InputFiles.withoutFolder(path);
    return file.replaceFirst("(?i)(?<=[^.])(\\.[a-z]\\w*)?(\\.gz)?$", "");
  }

  private String readName(Value value) {
    if (value instanceof Text text && !text.text().isBlank()) {
      return text.text();
    }
    scope.mistakes.add(value.line(), "\"name\" takes text, not " + value.inWords());
    return "";
  }

  private long readSeed(Value value) {
    OptionalLong read =
        value instanceof Text text ? Scalars.whole(text.text()) : OptionalLong.empty();
    if (read.isEmpty()) {
      scope.mistakes.add(
          value.line(), "\"seed\" takes a whole number of up to 18 digits, not " + value.inWords());
    }
    return read.orElse(DEFAULT_SEED);
  }

  private void readLandscapes(Value value) {
    if (value instanceof Fields map) {
      map.fields().forEach(this::readLandscape);
    } else if (!(value instanceof Text text && text.blank())) {
      scope.mistakes.add(
          value.line(),
          "\"landscapes\" takes a map of names such as \"ring: {type: circle-tsp, size: 20}\", not "
              + value.inWords());
      scope.landscapes.put("", List.of());
    }
  }

  private void readLandscape(Field field) {
    if (field.key().isBlank() || scope.catalog.groups(Kind.LANDSCAPE).contains(field.key())) {
      scope.mistakes.add(
          field.line(),
          "a landscape cannot be called %s, which is blank or a group; choose another name"
              .formatted(Names.quoted(field.key())));
    }
    Fields map =
        field.value() instanceof Fields given
            ? given
            : new Fields(List.of(new Field("type", field.value(), field.line())), field.line());
    scope.landscapes.put(
        field.key(), new Selector(scope).map(Kind.LANDSCAPE, map, Optional.of(field.key())));
  }

  private void readSteps(Value value) {
    List<Value> items = value instanceof Items list ? list.items() : List.of(value);
    for (Value item : items.isEmpty() ? List.of(value) : items) {
      if (item instanceof Fields map) {
        steps.add(new StepEntry(scope, map));
      } else {
        scope.mistakes.add(
            item.line(),
            "\"steps\" takes a list of maps such as %s, not %s".formatted(EXAMPLE, item.inWords()));
      }
    }
  }

  public String name() {
    return name;
  }

  public long seed() {
    return seed;
  }

  /** Returns the declared landscapes, with every variant of their sweeps. */
  public List<Setting<?>> landscapes() {
    return scope.landscapes.values().stream().flatMap(List::stream).toList();
  }

  public List<StepEntry> steps() {
    return List.copyOf(steps);
  }

  public Catalog catalog() {
    return scope.catalog;
  }

  public Mistakes mistakes() {
    return scope.mistakes;
  }

  public Offers offers() {
    return scope.offers;
  }

  /** Returns the line that names an extension, unless a group or a pick gave it. */
  public Optional<Integer> lineNaming(Configured<?> extension) {
    return Optional.ofNullable(scope.namedOn.get(extension));
  }
}
