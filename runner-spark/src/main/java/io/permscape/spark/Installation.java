package io.permscape.spark;

import io.permscape.api.InputException;
import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.discovery.LoadedPlugin;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * The driver's plugins, JARs and all. It is broadcast, so each executor has one copy, and builds
 * one catalog from it.
 */
final class Installation implements Serializable {
  private static final long serialVersionUID = 1;

  /** A built-in has no JARs: an executor has it already. */
  private record Shipped(String name, String checksum, List<byte[]> jars) implements Serializable {}

  private final Shipped[] plugins;
  private transient @Nullable Decoder decoder;

  Installation(List<LoadedPlugin> loaded) {
    plugins = loaded.stream().map(Installation::ship).toArray(Shipped[]::new);
  }

  static ClassLoader loaderOf(LoadedPlugin plugin) {
    return plugin.extensions().get(0).getClassLoader();
  }

  synchronized Decoder decoder() {
    if (decoder == null) {
      // As on the driver, so that plugins format and fold text alike on every machine.
      Locale.setDefault(Locale.ROOT);
      List<LoadedPlugin> loaded = new ArrayList<>(Discovery.builtIn());
      for (Shipped plugin : plugins) {
        if (!plugin.jars().isEmpty()) {
          loaded.add(Discovery.loadOne(plugin.name(), unpack(plugin)));
        }
      }
      requireSameCode(loaded);
      decoder = new Decoder(Catalog.of(loaded));
    }
    return decoder;
  }

  private void requireSameCode(List<LoadedPlugin> loaded) {
    for (int i = 0; i < plugins.length; i++) {
      if (i >= loaded.size() || !loaded.get(i).checksum().get().equals(plugins[i].checksum())) {
        throw new InputException(
            plugins[i].name()
                + ": an executor has other code for it than the driver; take any other Permscape"
                + " JAR off the cluster's class path, and change no JAR while a run starts");
      }
    }
  }

  private static Shipped ship(LoadedPlugin plugin) {
    List<byte[]> jars = new ArrayList<>();
    for (Path jar : plugin.jars()) {
      try {
        jars.add(Files.readAllBytes(jar));
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + jar + " to send it to Spark: " + e, e);
      }
    }
    return new Shipped(plugin.name(), plugin.checksum().get(), jars);
  }

  private static List<Path> unpack(Shipped plugin) {
    try {
      Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "plugin");
      List<Path> jars = new ArrayList<>();
      for (byte[] content : plugin.jars()) {
        jars.add(Files.write(folder.resolve(jars.size() + ".jar"), content));
      }
      return jars;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot unpack " + plugin.name() + ": " + e, e);
    }
  }
}
