package io.permscape.discovery;

import io.permscape.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Sorts the JARs of a source into plugins.
 *
 * <p>Each subfolder with JARs is one plugin. Each loose JAR is one too, unless it uses classes of
 * another: those that use one another, with all that have no extensions, are one plugin. So a
 * folder of plugins and the folder of a single plugin both work. Deeper folders are never searched.
 */
final class PluginLayout {
  private static final String LIBRARIES = "lib";
  private static final int PACKAGE_DEPTH = 6;

  private PluginLayout() {}

  static List<PluginFiles> of(Path source) {
    if (!Files.isDirectory(source)) {
      return List.of(plugin(source, List.of(PluginJar.read(source))));
    }
    List<PluginFiles> plugins = loose(source);
    boolean librariesTaken = !plugins.isEmpty();
    for (Path child : children(source)) {
      if (Files.isDirectory(child) && !(librariesTaken && child.endsWith(LIBRARIES))) {
        List<PluginJar> jars = jarsIn(child);
        if (!jars.stream().allMatch(jar -> isClaimed(jar, plugins))) {
          plugins.add(plugin(child, jars));
        }
      }
    }
    if (plugins.isEmpty()) {
      refuseUnpacked(source);
    }
    return plugins;
  }

  /** An empty folder is no mistake, but one with code that is not yet in a JAR is. */
  private static void refuseUnpacked(Path folder) {
    if (isProject(folder)) {
      throw new InputException(
          folder
              + ": a Maven project with no JAR of its own; run \"mvn package\" and name the JAR");
    }
    if (holdsClasses(folder, PACKAGE_DEPTH)) {
      throw new InputException(
          folder + ": class files, but no JAR; pack them with \"jar cf FILE -C CLASSES .\"");
    }
  }

  private static boolean holdsClasses(Path file, int depth) {
    if (!Files.isDirectory(file)) {
      return file.toString().endsWith(".class");
    }
    return depth > 0
        && !isProject(file)
        && children(file).stream().anyMatch(child -> holdsClasses(child, depth - 1));
  }

  private static boolean isProject(Path folder) {
    return Files.exists(folder.resolve("pom.xml"));
  }

  /** Tells whether a manifest has already made a JAR part of a plugin. */
  private static boolean isClaimed(PluginJar jar, List<PluginFiles> plugins) {
    return !jar.hasExtensions()
        && plugins.stream().flatMap(plugin -> plugin.jars().stream()).anyMatch(jar::sameContent);
  }

  private static List<PluginFiles> loose(Path folder) {
    List<PluginJar> jars = jarsIn(folder);
    Set<PluginJar> joined = new LinkedHashSet<>();
    for (PluginJar jar : jars) {
      for (String type : jar.foreignClasses()) {
        List<PluginJar> holders = holders(folder, jars, jar, type);
        if (!holders.isEmpty()) {
          joined.add(jar);
          joined.add(holders.get(0));
        }
      }
      if (jar.hasExtensions()
          && jars.stream().anyMatch(other -> !other.hasExtensions() && jar.uses(other))) {
        joined.add(jar);
      }
    }
    List<PluginFiles> plugins = new ArrayList<>();
    if (!joined.isEmpty()) {
      jars.stream().filter(jar -> !jar.hasExtensions()).forEach(joined::add);
      plugins.add(plugin(folder, jars.stream().filter(joined::contains).toList()));
    }
    jars.stream()
        .filter(jar -> !joined.contains(jar))
        .forEach(jar -> plugins.add(plugin(jar.path(), List.of(jar))));
    return plugins;
  }

  /** Returns the libraries that have a class, or failing that the plugins that have it. */
  private static List<PluginJar> holders(
      Path folder, List<PluginJar> jars, PluginJar user, String type) {
    List<PluginJar> all = jars.stream().filter(jar -> jar.has(type)).toList();
    List<PluginJar> libraries = all.stream().filter(jar -> !jar.hasExtensions()).toList();
    if (PluginClassLoader.isApi(type)) {
      return libraries;
    }
    List<PluginJar> holders = libraries.isEmpty() ? all : libraries;
    if (holders.size() > 1) {
      throw new InputException(
          "%s: uses %s, which is in both %s and %s; give each plugin a folder of its own in %s"
              .formatted(user.path(), type, holders.get(0).path(), holders.get(1).path(), folder));
    }
    return holders;
  }

  /** Puts the JARs with extensions first, and adds what their manifests put on the class path. */
  private static PluginFiles plugin(Path name, List<PluginJar> jars) {
    List<PluginJar> queue = new ArrayList<>(jars);
    queue.sort(Comparator.comparing(jar -> !jar.hasExtensions()));
    Map<Path, PluginJar> byPlace = new LinkedHashMap<>();
    queue.forEach(jar -> byPlace.put(jar.path().toAbsolutePath().normalize(), jar));
    for (int i = 0; i < queue.size(); i++) {
      for (Path library : queue.get(i).classPath()) {
        if (!byPlace.containsKey(library)) {
          PluginJar jar = PluginJar.read(library);
          byPlace.put(library, jar);
          queue.add(jar);
        }
      }
    }
    Path shown = queue.size() == 1 ? queue.get(0).path() : name;
    return new PluginFiles(shown.toString(), List.copyOf(queue));
  }

  /** Reads a folder's JARs, and if it has any, those in its {@code lib} folder. */
  private static List<PluginJar> jarsIn(Path folder) {
    List<Path> files = new ArrayList<>(children(folder));
    files.removeIf(file -> !isJar(file));
    if (!files.isEmpty() && Files.isDirectory(folder.resolve(LIBRARIES))) {
      children(folder.resolve(LIBRARIES)).stream().filter(PluginLayout::isJar).forEach(files::add);
    }
    List<PluginJar> jars = new ArrayList<>();
    for (Path file : files) {
      PluginJar jar = PluginJar.read(file);
      if (jars.stream().noneMatch(jar::sameContent)) {
        jars.add(jar);
      }
    }
    return jars;
  }

  private static boolean isJar(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar")
        && !name.endsWith("-sources.jar")
        && !name.endsWith("-javadoc.jar")
        && !isLeftByShading(file)
        && !Files.isDirectory(file);
  }

  /** Maven's shade plugin keeps what it replaced as {@code original-NAME.jar}. */
  private static boolean isLeftByShading(Path file) {
    String name = file.getFileName().toString();
    return name.startsWith("original-")
        && Files.exists(file.resolveSibling(name.substring("original-".length())));
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !child.getFileName().toString().startsWith("."))
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    } catch (IOException e) {
      throw new InputException(folder + ": cannot list this folder of plugins: " + e);
    }
  }
}
