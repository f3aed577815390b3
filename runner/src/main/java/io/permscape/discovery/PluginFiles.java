package io.permscape.discovery;

import io.permscape.api.InputException;
import io.permscape.api.Plugin;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/** The JARs of one plugin, which share a class loader. */
record PluginFiles(String name, List<PluginJar> jars) {

  /** Tells whether all its extensions come from JARs that the other has too. */
  boolean repeats(PluginFiles other) {
    List<PluginJar> own = jars.stream().filter(PluginJar::hasExtensions).toList();
    return !own.isEmpty()
        && own.stream().allMatch(jar -> other.jars.stream().anyMatch(jar::sameContent));
  }

  /** Returns what the user must be told of it. */
  List<String> notes() {
    return jars.stream()
        .filter(jar -> jar.copy().leftOut())
        .map(
            jar ->
                "note: %s: its manifest's Class-Path names the folder %s, which is too large to watch for changes; after changing what the plugin reads there, run with --fresh"
                    .formatted(name, jar.path()))
        .toList();
  }

  LoadedPlugin load() {
    List<Path> paths = jars.stream().map(jar -> jar.path().toAbsolutePath()).toList();
    List<JarCopy> copies = jars.stream().map(PluginJar::copy).toList();
    ClassLoader loader = new PluginClassLoader(name, copies);
    Linkage linkage = new Linkage(jars, loader);
    Set<Class<?>> annotated = new LinkedHashSet<>();
    for (PluginJar jar : jars) {
      linkage.check(jar);
      jar.annotated().forEach(type -> annotated.add(linkage.load(jar, type)));
    }
    Set<Class<?>> extensions = provided(loader);
    extensions.addAll(annotated);
    if (extensions.isEmpty()) {
      throw new InputException(
          name
              + ": no extensions in it; a plugin needs a compiled class that carries @Extension,"
              + " and a library belongs in one folder with the plugin that uses it");
    }
    String checksum = Checksum.ofJars(copies);
    return new LoadedPlugin(name, paths, () -> checksum, List.copyOf(extensions));
  }

  private Set<Class<?>> provided(ClassLoader loader) {
    Set<Class<?>> extensions = new LinkedHashSet<>();
    try {
      for (Plugin provider : ServiceLoader.load(Plugin.class, loader)) {
        extensions.addAll(
            List.copyOf(Objects.requireNonNull(provider.extensions(), "it listed null")));
      }
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause();
      throw new InputException(
          name + ": the provider named in " + PluginJar.SERVICES + " failed: " + e + cause);
    }
    return extensions;
  }
}
