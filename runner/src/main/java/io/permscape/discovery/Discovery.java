package io.permscape.discovery;

import io.permscape.api.InputException;
import io.permscape.api.Plugin;
import io.permscape.programs.ProgramHost;
import io.permscape.random.Streams;
import io.permscape.toolkit.climbing.Costs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;

/** Loads plugins. A fault in a user's plugin is an {@link InputException} that names its JAR. */
public final class Discovery {
  private static final Checksum SHARED_CODE =
      Checksum.ofBuiltIn(Plugin.class, Costs.class, Streams.class);

  private Discovery() {}

  /** Returns a hash of what any task may run: the API, the toolkit and the random streams. */
  public static String sharedCode() {
    return SHARED_CODE.get();
  }

  /**
   * Returns the built-ins, then the plugins in these JARs, folders and programs, each once. A
   * program runs only if it is itself a source, never because it lies in a folder.
   */
  public static List<LoadedPlugin> load(List<Path> sources, ProgramHost programs) {
    List<LoadedPlugin> plugins = new ArrayList<>(builtIn());
    List<PluginFiles> seen = new ArrayList<>();
    Set<String> programTexts = new HashSet<>();
    for (Path source : sources) {
      if (ProgramHost.isProgram(source)) {
        LoadedPlugin loaded = LoadedPlugin.of(programs.open(source, source.toString()));
        if (programTexts.add(loaded.checksum().get())) {
          plugins.add(loaded);
        }
        continue;
      }
      for (PluginFiles files : PluginLayout.of(source)) {
        if (seen.stream().noneMatch(files::repeats)) {
          seen.add(files);
          files.notes().forEach(programs::print);
          plugins.add(files.load());
        }
      }
    }
    return List.copyOf(plugins);
  }

  /** Returns a plugin for each module that has providers on the class path, scanning nothing. */
  public static List<LoadedPlugin> builtIn() {
    Map<String, List<Plugin>> byPackage = new TreeMap<>();
    for (Plugin provider : ServiceLoader.load(Plugin.class, Discovery.class.getClassLoader())) {
      byPackage
          .computeIfAbsent(CodeLocation.rootPackage(provider.getClass()), name -> new ArrayList<>())
          .add(provider);
    }
    List<LoadedPlugin> plugins = new ArrayList<>();
    for (Map.Entry<String, List<Plugin>> module : byPackage.entrySet()) {
      List<Class<?>> extensions = new ArrayList<>();
      for (Plugin provider : module.getValue()) {
        extensions.addAll(provider.extensions());
      }
      plugins.add(
          new LoadedPlugin(
              module.getKey().replace("io.permscape.", "builtin-"),
              List.of(),
              Checksum.ofBuiltIn(module.getValue().get(0).getClass()),
              List.copyOf(extensions)));
    }
    return List.copyOf(plugins);
  }

  /** Loads one plugin from copies of its {@linkplain LoadedPlugin#jars JARs}, in their order. */
  public static LoadedPlugin loadOne(String name, List<Path> jars) {
    return new PluginFiles(name, jars.stream().map(PluginJar::read).toList()).load();
  }

  /** Returns the bytes of one of a plugin's JARs, or of a folder among them packed as one. */
  public static byte[] content(Path jarOrFolder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    JarCopy.write(jarOrFolder, bytes);
    return bytes.toByteArray();
  }
}
