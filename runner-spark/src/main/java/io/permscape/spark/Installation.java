package io.permscape.spark;

import io.permscape.api.InputException;
import io.permscape.discovery.Discovery;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.execution.Runner;
import io.permscape.programs.Program;
import io.permscape.programs.ProgramHost;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * The driver's plugins, JARs and all. It is broadcast, so each executor has one copy, and builds
 * one catalog from it.
 */
final class Installation implements Serializable {
  private static final long serialVersionUID = 1;

  /** A built-in has no JARs: an executor has it already. */
  private record Shipped(
      String name, String checksum, List<byte[]> jars, @Nullable ShippedProgram program)
      implements Serializable {}

  @SuppressWarnings("ArrayRecordComponent") // It is only sent, never compared.
  private record ShippedProgram(String path, byte[] text, long timeLimit) implements Serializable {}

  private final Shipped[] plugins;
  private transient @Nullable Decoder decoder;

  Installation(List<LoadedPlugin> loaded) {
    plugins = loaded.stream().map(Installation::ship).toArray(Shipped[]::new);
  }

  static ClassLoader loaderOf(LoadedPlugin plugin) {
    return (plugin.extensions().isEmpty() ? Installation.class : plugin.extensions().get(0))
        .getClassLoader();
  }

  synchronized Decoder decoder() {
    if (decoder == null) {

      Runner.claimJvm();
      List<LoadedPlugin> loaded = new ArrayList<>(Discovery.builtIn());
      for (Shipped plugin : plugins) {
        if (plugin.program() != null) {
          loaded.add(LoadedPlugin.of(open(plugin.name(), plugin.program())));
        } else if (!plugin.jars().isEmpty()) {
          loaded.add(Discovery.loadOne(plugin.name(), unpack(plugin)));
        }
      }
      requireSameCode(loaded);
      decoder = new Decoder(new Runner(loaded).catalog());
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
    return new Shipped(
        plugin.name(),
        plugin.checksum().get(),
        plugin.jars().stream().map(Installation::read).toList(),
        plugin
            .program()
            .map(
                one -> new ShippedProgram(one.file().toString(), read(one.file()), one.timeLimit()))
            .orElse(null));
  }

  private static byte[] read(Path file) {
    try {
      return Discovery.content(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + " to send it to Spark: " + e, e);
    }
  }

  private static List<Path> unpack(Shipped plugin) {
    return IntStream.range(0, plugin.jars().size())
        .mapToObj(k -> write(k + ".jar", plugin.jars().get(k)))
        .toList();
  }

  /**
   * Runs a program where it lies if the executor sees the same file, so that it finds what is
   * beside it, and otherwise as a copy. Its processes end with the executor.
   */
  private static Program open(String name, ShippedProgram program) {
    Path file = Path.of(program.path());
    byte[] text = program.text();
    if (!Files.isReadable(file) || !Arrays.equals(read(file), text)) {
      file = write(String.valueOf(file.getFileName()), text);
      var unused = file.toFile().setExecutable(true);
    }
    return new ProgramHost(program.timeLimit(), System.err::println).open(file, name);
  }

  private static Path write(String name, byte[] content) {
    try {
      Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "plugin");
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot unpack a plugin's " + name + ": " + e, e);
    }
  }
}
