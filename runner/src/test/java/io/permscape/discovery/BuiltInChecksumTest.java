package io.permscape.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Extension;
import io.permscape.testing.PluginJars;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuiltInChecksumTest {
  private static final String PROVIDER = "package io.permscape.some.deep; public class Provider {}";

  @TempDir Path dir;

  @Test
  void eachModuleIsOnePluginWithAChecksumOfItsOwn() {
    List<LoadedPlugin> plugins = Discovery.builtIn();

    assertThat(plugins)
        .extracting(LoadedPlugin::name)
        .containsSubsequence(
            "builtin-analyses", "builtin-landscapes", "builtin-metrics", "builtin-operators");
    assertThat(plugins).extracting(plugin -> plugin.checksum().get()).doesNotHaveDuplicates();
    assertThat(plugins)
        .flatExtracting(LoadedPlugin::extensions)
        .allMatch(type -> type.isAnnotationPresent(Extension.class));
  }

  @Test
  void theChecksumIsTheSameHoweverTheModuleIsPacked() throws Exception {
    Map<String, byte[]> classes = module(1);
    for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
      Path file = dir.resolve("classes").resolve(entry.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, entry.getValue());
    }
    String own = checksum(PluginJars.write(dir.resolve("own.jar"), classes));
    classes.put("io/permscape/something/Else.txt", new byte[3]);

    assertThat(checksum(dir.resolve("classes"))).isEqualTo(own);
    assertThat(checksum(PluginJars.write(dir.resolve("all.jar"), classes))).isEqualTo(own);
  }

  @Test
  void theChecksumChangesWithAnyClassOfTheModule() throws Exception {
    assertThat(checksum(PluginJars.write(dir.resolve("one.jar"), module(1))))
        .isNotEqualTo(checksum(PluginJars.write(dir.resolve("two.jar"), module(2))));
  }

  private static Map<String, byte[]> module(int constant) {
    return PluginJars.compile(
        List.of(),
        PROVIDER,
        "package io.permscape.some; class Kernel { int k = " + constant + "; }");
  }

  private static String checksum(Path location) throws IOException, ClassNotFoundException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {location.toUri().toURL()})) {
      return Checksum.ofBuiltIn(loader.loadClass("io.permscape.some.deep.Provider")).get();
    }
  }
}
