package io.permscape.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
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

  /** Returns the landscape as an experiment file would declare it. */
  Map<String, Object> landscape(Path file) {
    Map<String, Object> landscape = new LinkedHashMap<>();
    landscape.put("type", "instance");
    landscape.put("file", file);
    if (index != null) {
      landscape.put("index", index);
    }
    if (format != null) {
      landscape.put("format", format);
    }
    return landscape;
  }
}
