package io.permscape.execution;

import com.google.common.hash.Hashing;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Parameter;
import io.permscape.catalog.Setting;
import io.permscape.experiment.Experiment;
import io.permscape.results.InputRecord;
import io.permscape.results.PluginRecord;
import io.permscape.results.RunRecord;
import io.permscape.results.StepResult;
import io.permscape.text.Names;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Records what a run was made of: the experiment with its groups and defaults filled in. */
final class Provenance {
  private final List<Setting<?>> declared;

  private Provenance(List<Setting<?>> declared) {
    this.declared = declared;
  }

  static RunRecord record(
      Experiment experiment,
      long seed,
      List<PlannedStep> steps,
      Instant started,
      List<StepResult> results) {
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("permscape", Version.current());
    versions.put("java", Runtime.version().toString());
    Set<String> pluginLabels = new TreeSet<>();
    steps.stream()
        .flatMap(PlannedStep::extensions)
        .flatMap(Provenance::withParts)
        .filter(Provenance::fromPlugin)
        .forEach(setting -> pluginLabels.add(setting.label()));
    return new RunRecord(
        experiment.name(),
        seed,
        resolved(experiment, seed, steps),
        inputs(experiment, steps),
        versions,
        plugins(experiment.catalog()),
        pluginLabels,
        started,
        Instant.now(),
        results);
  }

  static Map<String, Object> resolved(Experiment experiment, long seed, List<PlannedStep> steps) {
    return new Provenance(experiment.landscapes()).resolved(experiment.name(), seed, steps);
  }

  /** Says what each landscape that was given a file has read, whether declared or in a step. */
  static List<InputRecord> inputs(Experiment experiment, List<PlannedStep> steps) {
    return Stream.concat(
            experiment.landscapes().stream(), steps.stream().flatMap(PlannedStep::extensions))
        .flatMap(Provenance::withParts)
        .filter(setting -> setting.declaration().kind() == Kind.LANDSCAPE)
        .filter(
            setting ->
                setting.declaration().parameters().stream()
                    .anyMatch(parameter -> parameter.element() == TextFile.class))
        .distinct()
        .map(setting -> InputRecord.of(setting.label(), setting.as(Landscape.class).create()))
        .toList();
  }

  /** Leaves out formats, since an instance lists every one whichever reads it. */
  private static Stream<Setting<?>> withParts(Setting<?> setting) {
    return Stream.concat(
        Stream.of(setting),
        setting
            .parts()
            .filter(part -> part.declaration().kind() != Kind.FORMAT)
            .flatMap(Provenance::withParts));
  }

  private static boolean fromPlugin(Setting<?> setting) {
    return (setting.declaration().kind() == Kind.ANALYSIS ? Stream.of(setting) : withParts(setting))
        .anyMatch(part -> !part.declaration().plugin().builtIn());
  }

  private static List<PluginRecord> plugins(Catalog catalog) {
    return catalog.plugins().stream()
        .map(
            plugin ->
                new PluginRecord(
                    plugin.name(),
                    plugin.builtIn(),
                    plugin.checksum().get(),
                    catalog.declarations().stream()
                        .filter(declaration -> declaration.plugin().equals(plugin))
                        .map(Declaration::name)
                        .toList()))
        .toList();
  }

  private Map<String, Object> resolved(String name, long seed, List<PlannedStep> steps) {
    Map<String, Object> landscapes = new LinkedHashMap<>();
    for (Setting<?> landscape : declared) {
      landscapes.put(landscape.label(), map("type", landscape.declaration().name(), landscape));
    }
    Map<String, Object> resolved = new LinkedHashMap<>();
    resolved.put("name", name);
    resolved.put("seed", seed);
    resolved.put("landscapes", landscapes);
    resolved.put("steps", steps.stream().map(step -> step(step.work())).toList());
    return resolved;
  }

  private Map<String, Object> step(StepWork step) {
    Map<String, Object> map = new LinkedHashMap<>(Map.of("id", step.id()));
    map.putAll(map("analysis", step.analysis().declaration().name(), step.analysis()));
    return map;
  }

  private Map<String, Object> map(String key, String name, Setting<?> setting) {
    Map<String, Object> map = new LinkedHashMap<>(Map.of(key, name));
    for (Parameter parameter : setting.declaration().parameters()) {
      Object value = Objects.requireNonNull(setting.arguments().get(parameter.name()));
      if (!(value instanceof Optional<?> optional)) {
        map.put(parameter.name(), plain(value));
      } else if (optional.isPresent() || !parameter.emptyWord().isEmpty()) {
        map.put(parameter.name(), optional.map(this::plain).orElse(parameter.emptyWord()));
      }
    }
    return map;
  }

  private Object plain(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(this::plain).toList();
    }
    if (value instanceof Setting<?> setting) {
      String type = setting.declaration().name();
      Map<String, Object> map = map("type", type, setting);
      if (!setting.label().equals(type)) {
        map.put("label", setting.label());
      }
      return map.size() == 1 || declared.contains(setting) ? setting.label() : map;
    }
    if (value instanceof TextFile file) {
      Map<String, Object> map = new LinkedHashMap<>(Map.of("path", file.name()));
      map.put(
          "sha256", Hashing.sha256().hashString(file.text(), StandardCharsets.UTF_8).toString());
      return map;
    }
    return value instanceof Enum<?> choice ? Names.hyphenated(choice.name()) : value;
  }
}
