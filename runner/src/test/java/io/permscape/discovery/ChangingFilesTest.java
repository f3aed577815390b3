package io.permscape.discovery;

import static io.permscape.discovery.Sources.distance;
import static io.permscape.discovery.Sources.load;
import static io.permscape.discovery.Sources.metric;
import static io.permscape.testing.PluginJars.compile;
import static io.permscape.testing.PluginJars.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import io.permscape.programs.ProgramHost;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin's checksum is that of the code that runs, whatever becomes of its files. */
class ChangingFilesTest {
  private static final String READS =
      "Double.parseDouble(new java.util.Scanner(getClass().getResourceAsStream(\"/k.txt\"), \"UTF-8\").next())";

  @TempDir Path dir;

  @Test
  void aJarThatIsOverwrittenAfterLoadingKeepsItsChecksumItsClassesAndItsResources()
      throws Exception {
    Path jar = write(dir.resolve("p.jar"), version(1));
    String before = Hashing.sha256().hashBytes(Files.readAllBytes(jar)).toString();
    LoadedPlugin plugin = load(jar).get(0);
    ClassLoader loader = plugin.extensions().get(0).getClassLoader();

    Files.write(jar, Files.readAllBytes(write(dir.resolve("new/p.jar"), version(2))));

    assertThat(plugin.checksum().get()).isEqualTo(before);
    assertThat(distance(plugin)).isEqualTo(1);
    assertThat(loader.loadClass("org.lib.Version").getMethod("get").invoke(null)).isEqualTo(1);
    assertThat(loader.getResource("a b/#1.txt").openStream()).hasContent("1");
    assertThat(load(jar).get(0).checksum().get()).isNotEqualTo(before);
  }

  @Test
  void aPluginStillFindsItsOwnJarAndItsVersion() throws Exception {
    Path jar = write(dir.resolve("p.jar"), version(1));
    ClassLoader loader = load(jar).get(0).extensions().get(0).getClassLoader();
    Class<?> library = loader.loadClass("org.lib.Version");

    assertThat(CodeLocation.of(library)).hasValue(jar);
    assertThat(library.getPackage().getImplementationVersion()).isEqualTo("1");
    assertThat(loader.getResource("k.txt")).hasToString("jar:" + jar.toUri().toURL() + "!/k.txt");
  }

  @Test
  void aFolderOnTheClassPathCountsButNotItsResults() throws IOException {
    Path jar = write(dir.resolve("p.jar"), withClassPath("."));
    Files.writeString(dir.resolve("k.txt"), "3");
    LoadedPlugin plugin = load(jar).get(0);
    Files.createDirectories(dir.resolve("results/mine/.permscape"));
    Files.writeString(dir.resolve("results/mine/run.json"), "{}");
    assertThat(load(jar).get(0).checksum().get()).isEqualTo(plugin.checksum().get());

    List<Path> sent = new ArrayList<>();
    for (Path part : plugin.jars()) {
      sent.add(Files.write(dir.resolve(sent.size() + ".jar"), Discovery.content(part)));
    }
    Files.writeString(dir.resolve("k.txt"), "4");

    LoadedPlugin changed = load(jar).get(0);
    LoadedPlugin onExecutor = Discovery.loadOne("p", sent);
    assertThat(changed.checksum().get()).isNotEqualTo(plugin.checksum().get());
    assertThat(onExecutor.checksum().get()).isEqualTo(plugin.checksum().get());
    assertThat(List.of(plugin, changed, onExecutor))
        .map(Sources::distance)
        .containsExactly(3.0, 4.0, 3.0);
  }

  @Test
  void aFolderThatIsTooLargeIsReadWhereItLiesWithANote() throws IOException {
    Path jar = write(dir.resolve("p.jar"), withClassPath("data/"));
    Files.writeString(Files.createDirectory(dir.resolve("data")).resolve("k.txt"), "5");
    try (RandomAccessFile large = new RandomAccessFile(dir + "/data/large", "rw")) {
      large.setLength(65 << 20);
    }
    List<String> notes = new ArrayList<>();

    List<LoadedPlugin> all = Discovery.load(List.of(jar), new ProgramHost(1, notes::add));

    assertThat(distance(all.get(all.size() - 1))).isEqualTo(5);
    assertThat(notes).singleElement().asString().contains(dir + "/data", "--fresh");
  }

  private static Map<String, byte[]> version(int k) {
    Map<String, byte[]> entries =
        new TreeMap<>(compile(List.of(), metric("reads", READS), Sources.library(k)));
    entries.put("k.txt", ("" + k).getBytes(UTF_8));
    entries.put("a b/#1.txt", ("" + k).getBytes(UTF_8));
    entries.put(
        "META-INF/MANIFEST.MF",
        ("Manifest-Version: 1.0\nImplementation-Version: " + k + "\n").getBytes(UTF_8));
    return entries;
  }

  private static Map<String, byte[]> withClassPath(String folder) {
    Map<String, byte[]> entries = new TreeMap<>(compile(List.of(), metric("reads", READS)));
    entries.put(
        "META-INF/MANIFEST.MF",
        ("Manifest-Version: 1.0\nClass-Path: " + folder + "\n").getBytes(UTF_8));
    return entries;
  }
}
