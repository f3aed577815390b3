package io.permscape.discovery;

import io.permscape.api.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The only places that code is loaded from: the installation, the environment and the flags. */
public final class PluginSources {
  private static final String VARIABLE = "PERMSCAPE_PLUGINS";

  private PluginSources() {}

  /**
   * Returns the installation's {@code plugins} folder, the entries of {@code PERMSCAPE_PLUGINS} and
   * the flags, in that order.
   *
   * @throws InputException if a flag or an entry names nothing
   */
  public static List<Path> of(List<Path> flags) {
    String home = System.getProperty("permscape.home");
    return of(
        home == null
            ? CodeLocation.of(PluginSources.class).flatMap(PluginSources::homeOf)
            : Optional.of(Path.of(home)),
        System.getenv(VARIABLE),
        flags);
  }

  static List<Path> of(Optional<Path> home, @Nullable String variable, List<Path> flags) {
    List<Path> sources = new ArrayList<>();
    home.map(folder -> folder.resolve("plugins").normalize())
        .filter(Files::isDirectory)
        .ifPresent(sources::add);
    if (variable != null) {
      for (String entry : variable.split(File.pathSeparator, -1)) {
        if (!entry.isBlank()) {
          sources.add(existing(parse(entry), VARIABLE));
        }
      }
    }
    flags.forEach(flag -> sources.add(existing(flag, "--plugins")));
    return List.copyOf(sources);
  }

  /** Finds the installation of a JAR that lies in a checkout, in a distribution, or alone. */
  static Optional<Path> homeOf(Path jar) {
    Path folder = jar.getParent();
    if (folder == null || !Files.isRegularFile(jar)) {
      return Optional.empty();
    }
    if (folder.endsWith(Path.of("runner", "target"))) {
      return Optional.of(folder.resolve("../..").normalize());
    }
    return Optional.ofNullable(folder.endsWith("lib") ? folder.getParent() : folder);
  }

  private static Path parse(String entry) {
    try {
      return Path.of(entry);
    } catch (InvalidPathException e) {
      throw new InputException(entry + ": not a path (" + e.getReason() + "); correct " + VARIABLE);
    }
  }

  private static Path existing(Path source, String origin) {
    if (!Files.exists(source)) {
      throw new InputException(
          source
              + ": no such file or folder; "
              + origin
              + " takes a JAR, a folder of JARs or a program");
    }
    return source;
  }
}
