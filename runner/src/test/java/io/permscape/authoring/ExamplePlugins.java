package io.permscape.authoring;

import io.permscape.testing.Cli;
import io.permscape.testing.PluginJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds plugin projects into JARs, with plain javac. */
final class ExamplePlugins {
  static final Path FOLDER = Cli.ROOT.resolve("plugins/examples");

  private ExamplePlugins() {}

  static Path build(Path project, Path jar) throws IOException {
    Map<String, byte[]> entries =
        PluginJars.compile(List.of(), sources(project.resolve("src/main")).toArray(String[]::new));
    String services = "META-INF/services/io.permscape.api.Plugin";
    Path provider = project.resolve("src/main/resources").resolve(services);
    if (Files.exists(provider)) {
      entries.put(services, Files.readAllBytes(provider));
    }
    return PluginJars.write(jar, entries);
  }

  static List<String> sources(Path folder) throws IOException {
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        if (file.toString().endsWith(".java") && !file.endsWith("package-info.java")) {
          sources.add(Files.readString(file));
        }
      }
    }
    return sources;
  }
}
