package io.permscape.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.permscape.api.InputException;
import io.permscape.api.Plugin;
import io.permscape.discovery.CodeLocation;
import io.permscape.testkit.Checks;
import io.permscape.toolkit.statistics.Interval;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A Maven project for a new plugin. It has its own copies of the API, the toolkit and the testkit,
 * taken from the running program, so it builds anywhere.
 *
 * @param name of its JAR, and the start of the names of its extensions
 */
public record PluginProject(Path folder, String name) {
  private static final List<String> TEMPLATES =
      List.of(
          "pom.xml",
          "experiment.yaml",
          "src/main/java/com/example/plugin/MyMetric.java",
          "src/main/java/com/example/plugin/MyOperator.java",
          "src/test/java/com/example/plugin/MyMetricTest.java",
          "src/test/java/com/example/plugin/MyOperatorTest.java");

  /**
   * Writes a project, named after its folder.
   *
   * @throws InputException unless the folder is new, or has hidden files alone
   */
  public static PluginProject create(Path folder) {
    PluginProject project = new PluginProject(folder, nameOf(folder));
    try {
      requireFree(folder);
      for (Map.Entry<String, byte[]> entry : project.files().entrySet()) {
        Path file = folder.resolve(entry.getKey());
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Files.write(file, entry.getValue(), StandardOpenOption.CREATE_NEW);
      }
    } catch (IOException e) {
      throw new InputException(folder + ": cannot write a project there (" + e + ")");
    }
    return project;
  }

  /** Returns where Maven will put the plugin. */
  public Path jar() {
    return folder.resolve("target").resolve(name + ".jar");
  }

  /** Returns the experiment that classifies its metric and its operator. */
  public Path experiment() {
    return folder.resolve("experiment.yaml");
  }

  private static String nameOf(Path folder) {
    String given = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
    String name =
        Normalizer.normalize(given, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("([a-z])([A-Z])", "$1-$2")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^[^a-z]+|-$", "");
    return name.isEmpty() ? "my-plugin" : name;
  }

  private static void requireFree(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> children = Files.list(folder)) {
        if (children.anyMatch(child -> !child.getFileName().toString().startsWith("."))) {
          throw new InputException(folder + ": this folder is not empty; name a new one");
        }
      }
    } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(folder + ": a file has this name; name a new folder");
    }
  }

  private Map<String, byte[]> files() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String path : TEMPLATES) {
      files.put(path, template(path.substring(path.lastIndexOf('/') + 1)));
    }
    if (!Files.exists(folder.resolve(".gitignore"), LinkOption.NOFOLLOW_LINKS)) {
      files.put(".gitignore", template("gitignore"));
    }
    files.put("permscape/lib/framework-api.jar", jarOf(Plugin.class));
    files.put("permscape/lib/plugin-toolkit.jar", jarOf(Interval.class));
    files.put("permscape/lib/plugin-testkit.jar", jarOf(Checks.class));
    return files;
  }

  private byte[] template(String file) {
    try (InputStream in = PluginProject.class.getResourceAsStream(file + ".template")) {
      return new String(in.readAllBytes(), UTF_8).replace("{{name}}", name).getBytes(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] jarOf(Class<?> member) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
      for (Map.Entry<String, byte[]> file : CodeLocation.files(member).entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
