package io.permscape.discovery;

import static io.permscape.discovery.Sources.distance;
import static io.permscape.discovery.Sources.library;
import static io.permscape.discovery.Sources.load;
import static io.permscape.discovery.Sources.metric;
import static io.permscape.discovery.Sources.names;
import static io.permscape.testing.PluginJars.build;
import static io.permscape.testing.PluginJars.compile;
import static io.permscape.testing.PluginJars.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.Hashing;
import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.testing.PluginJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryTest {
  private static Map<String, byte[]> alone;
  private static Map<String, byte[]> libraryOne;
  private static Map<String, byte[]> libraryTwo;
  private static Map<String, byte[]> first;
  private static Map<String, byte[]> second;

  @TempDir Path dir;

  @BeforeAll
  static void compileOnce(@TempDir Path shared) {
    alone = compile(List.of(), metric("alone", "7"));
    libraryOne = compile(List.of(), library(1));
    libraryTwo = compile(List.of(), library(2));
    List<Path> library = List.of(write(shared.resolve("library.jar"), libraryOne));
    first = compile(library, metric("first", "org.lib.Version.get()"));
    second = compile(library, metric("second", "org.lib.Version.get()"));
  }

  @Test
  void annotatedClassesAloneAreAPlugin() {
    Path jar =
        build(
            dir.resolve("three.jar"),
            PluginJars.SWAP_WITH_FIRST,
            PluginJars.FIRST_DIFFERENCE,
            PluginJars.DESCENTS);

    LoadedPlugin plugin = load(jar).get(0);

    assertThat(plugin.name()).isEqualTo(jar.toString());
    assertThat(names(plugin)).containsExactly("descents", "first-difference", "swap-with-first");
  }

  @Test
  void aProviderSetsTheOrderAndNothingIsRegisteredTwice() {
    Map<String, byte[]> entries =
        compile(
            List.of(),
            metric("a", "1"),
            metric("b", "1"),
            metric("c", "1"),
            """
            public class Provider implements Plugin {
              public List<Class<?>> extensions() { return List.of(C.class, A.class); }
            }
            """);
    entries.put(PluginJar.SERVICES, "# mine\r\nProvider\r\n".getBytes(UTF_8));

    assertThat(names(load(write(dir.resolve("both.jar"), entries)).get(0)))
        .containsExactly("c", "a", "b");
  }

  @Test
  void theSameJarLoadsOnceHoweverItIsReached() throws IOException {
    Path jar = write(dir.resolve("plugins/alone.jar"), alone);
    Path link = Files.createSymbolicLink(dir.resolve("link.jar"), jar);
    Path copy = Files.copy(jar, dir.resolve("copy.jar"));

    assertThat(load(jar, jar.getParent(), link, copy, dir)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"two words", "100% #1", "a!b", "wow!", "a:b", "a+b%20c", "[x]*"})
  void anyFolderNameWorks(String name) {
    assertThat(distance(load(write(dir.resolve(name).resolve("a.jar"), alone)).get(0)))
        .isEqualTo(7);
  }

  @Test
  void twoPluginsKeepTheirOwnVersionsOfOneLibrary() {
    write(dir.resolve("one/first.jar"), first);
    write(dir.resolve("one/library.jar"), libraryOne);
    write(dir.resolve("two/second.jar"), second);
    write(dir.resolve("two/lib/library.jar"), libraryTwo);

    assertThat(load(dir)).extracting(Sources::distance).containsExactly(1.0, 2.0);
  }

  @Test
  void looseJarsKeepTheLibrariesThatTheyBundle() {
    write(dir.resolve("first.jar"), union(first, libraryOne));
    write(dir.resolve("second.jar"), union(second, libraryTwo));

    assertThat(load(dir)).extracting(Sources::distance).containsExactly(1.0, 2.0);
  }

  @Test
  void onePluginsFolderMayBeNamedItself() {
    write(dir.resolve("z.jar"), first);
    write(dir.resolve("library.jar"), libraryTwo);
    write(dir.resolve("unused.jar"), Map.of("notes.txt", new byte[1]));

    List<LoadedPlugin> plugins = load(dir);

    assertThat(plugins).extracting(Sources::distance).containsExactly(2.0);
    assertThat(plugins.get(0).jars()).hasSize(3).startsWith(dir.resolve("z.jar"));
  }

  @Test
  void aPluginThatNeedsNoLibraryStaysApartFromOneThatDoes() {
    write(dir.resolve("first.jar"), first);
    write(dir.resolve("library.jar"), libraryOne);
    write(dir.resolve("second.jar"), union(second, libraryTwo));

    assertThat(load(dir)).extracting(Sources::distance).containsExactly(1.0, 2.0);
  }

  @Test
  void aLibraryThatOnlyBundledCodeUsesJoinsThePlugin() {
    List<Path> library = List.of(write(dir.resolve("library.jar"), libraryTwo));
    String bundled =
        "package net.other; public class Via { public static int get() { return org.lib.Version.get(); } }";
    write(dir.resolve("a.jar"), compile(library, metric("a", "net.other.Via.get()"), bundled));

    assertThat(load(dir)).extracting(Sources::distance).containsExactly(2.0);
  }

  @Test
  void aShadedProjectLoadsFromItsFolder() throws IOException {
    Files.writeString(dir.resolve("pom.xml"), "<project/>");
    write(dir.resolve("target/original-first.jar"), first);
    Path shaded = write(dir.resolve("target/first.jar"), union(first, libraryOne));

    assertThat(load(dir)).flatExtracting(LoadedPlugin::jars).containsExactly(shaded);
  }

  @Test
  void twoLooseVersionsOfALibraryAreRefused() {
    write(dir.resolve("first.jar"), first);
    write(dir.resolve("library-1.jar"), libraryOne);
    write(dir.resolve("library-2.jar"), libraryTwo);

    assertThatThrownBy(() -> load(dir))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("first.jar", "library-1.jar", "library-2.jar", "org.lib.Version");
  }

  @Test
  void librariesNamedInTheManifestBelongToThePlugin() {
    byte[] manifest = "Manifest-Version: 1.0\nClass-Path: deps/l.jar gone.jar\n".getBytes(UTF_8);
    Path jar = write(dir.resolve("p.jar"), union(first, Map.of("META-INF/MANIFEST.MF", manifest)));
    Path library = write(dir.resolve("deps/l.jar"), libraryTwo);

    assertThat(load(jar).get(0).jars()).containsExactly(jar, library);
    assertThat(load(dir)).extracting(Sources::distance).containsExactly(2.0);
  }

  @Test
  void projectsHiddenFilesAndSourceJarsInAFolderAreNotLoaded() throws IOException {
    write(dir.resolve("examples/metrics/target/alone.jar"), alone);
    write(dir.resolve("examples/target/alone.jar"), alone);
    write(dir.resolve("alone-sources.jar"), Map.of("ALONE.java", new byte[1]));
    Files.writeString(dir.resolve("._alone.jar"), "left by a file manager");

    assertThat(load(dir)).isEmpty();
  }

  @Test
  void theApiComesFromTheHostEvenIfTheJarHasACopy() {
    Path jar = write(dir.resolve("fat.jar"), union(alone, CodeLocation.files(Metric.class)));

    assertThat(distance(load(jar).get(0))).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "com.google.inject.Guice",
        "org.yaml.snakeyaml.Yaml",
        "io.permscape.discovery.Discovery"
      })
  void theHostsClassesAreHidden(String name) throws ClassNotFoundException {
    ClassLoader loader =
        load(write(dir.resolve("a.jar"), alone)).get(0).extensions().get(0).getClassLoader();

    assertThat(Class.forName(name)).isNotNull();
    assertThatThrownBy(() -> loader.loadClass(name)).isInstanceOf(ClassNotFoundException.class);
    assertThat(loader.loadClass("java.sql.Date").getModule().getName()).isEqualTo("java.sql");
  }

  @Test
  void theChecksumOfAJarIsItsSha256() throws IOException {
    Path jar = write(dir.resolve("a.jar"), alone);

    assertThat(load(jar).get(0).checksum().get())
        .isEqualTo(Hashing.sha256().hashBytes(Files.readAllBytes(jar)).toString());
  }

  @Test
  void theChecksumFollowsTheLibrariesAndNotThePlace() {
    write(dir.resolve("here/first.jar"), first);
    write(dir.resolve("here/library.jar"), libraryOne);
    String original = load(dir.resolve("here")).get(0).checksum().get();
    Path moved = write(dir.resolve("there/1.jar"), first);
    Path same = write(dir.resolve("there/0.jar"), libraryOne);
    Path other = write(dir.resolve("there/2.jar"), libraryTwo);

    assertThat(Discovery.loadOne("p", List.of(moved, same)).checksum().get()).isEqualTo(original);
    assertThat(Discovery.loadOne("p", List.of(moved, other)).checksum().get())
        .isNotEqualTo(original);
  }

  private static Map<String, byte[]> union(Map<String, byte[]> some, Map<String, byte[]> more) {
    Map<String, byte[]> all = new TreeMap<>(some);
    all.putAll(more);
    return all;
  }
}
