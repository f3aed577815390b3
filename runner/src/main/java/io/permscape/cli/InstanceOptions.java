package io.permscape.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read an instance file. */
final class InstanceOptions {
  @Option(
      names = "--index",
      paramLabel = "K",
      description = "Which instance of a file that has several, counted from 1.")
  @Nullable String index;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "The file's format, if it is not recognised; see \"list formats\".")
  @Nullable String format;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "The cost, where a file can mean several: for a shop, makespan or flow-time.")
  @Nullable String objective;

  @Option(
      names = "--rounding",
      paramLabel = "none|nearest|up|down",
      description = "How distances from coordinates are rounded. Default: the format's own rule.")
  @Nullable String rounding;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      split = ",",
      description =
          "A table's columns to use, by heading or number, each perhaps with its role, as in x=east,y=north. Roles: x, y, z, lat, lon, from, to, cost, machine, time, weight, due, job, id, name.")
  @Nullable List<String> columns;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether a table's first row is a header.")
  @Nullable String header;

  @Option(
      names = "--coordinates",
      paramLabel = "degrees|plane",
      description = "What a table's points are.")
  @Nullable String coordinates;

  @Option(
      names = "--symmetric",
      paramLabel = "yes|no",
      description = "Whether costs that a table gives one way hold both ways.")
  @Nullable String symmetric;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark of a table's numbers.")
  @Nullable String decimal;

  /** Returns the landscape as an experiment file would declare it. */
  Map<String, Object> landscape(Path file) {
    Map<String, Object> landscape = new LinkedHashMap<>();
    landscape.put("type", "instance");
    landscape.put("file", file);
    // A flag that was not given adds no key.
    landscape.computeIfAbsent("index", key -> index);
    landscape.computeIfAbsent("format", key -> format);
    landscape.computeIfAbsent("objective", key -> objective);
    landscape.computeIfAbsent("rounding", key -> rounding);
    landscape.computeIfAbsent("columns", key -> columns);
    landscape.computeIfAbsent("header", key -> header);
    landscape.computeIfAbsent("coordinates", key -> coordinates);
    landscape.computeIfAbsent("symmetric", key -> symmetric);
    landscape.computeIfAbsent("decimal", key -> decimal);
    return landscape;
  }
}
