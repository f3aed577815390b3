package io.permscape.discovery;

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

import io.permscape.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultyJarTest {
  @TempDir Path dir;

  @Test
  void aFileThatIsNoJarIsCalledCorrupt() throws IOException {
    assertRefused(Files.writeString(dir.resolve("page.jar"), "<html>Not found</html>"), "corrupt");
    assertRefused(Files.writeString(dir.resolve("empty.jar"), ""), "corrupt");
  }

  @Test
  void aJarThatWasCutShortIsCalledCorrupt() throws IOException {
    Path jar = build(dir.resolve("cut.jar"), metric("a", "1"));
    byte[] whole = Files.readAllBytes(jar);

    assertRefused(Files.write(jar, Arrays.copyOf(whole, whole.length / 2)), "corrupt");
  }

  @Test
  void oneDamagedClassIsNotPassedOver() throws IOException {
    Path jar = build(dir.resolve("damaged.jar"), metric("a", "1"), metric("b", "1"));
    byte[] content = Files.readAllBytes(jar);
    content[150] ^= 1;

    assertRefused(Files.write(jar, content), "corrupt", "A.class");
  }

  @Test
  void aJarWithNoExtensionsIsRefusedEvenBesideAGoodOne() {
    build(dir.resolve("good.jar"), metric("a", "1"));
    Path jar = build(dir.resolve("plain.jar"), library(1));

    assertRefused(jar, "no extensions");
    assertThatThrownBy(() -> load(dir)).hasMessageStartingWith(jar + ": no extensions");
  }

  @Test
  void classesPackedFromTheWrongFolderAreExplained() {
    byte[] content = compile(List.of(), metric("a", "1")).get("A.class");

    assertRefused(
        write(dir.resolve("deep.jar"), Map.of("out/A.class", content)), "out/A.class", "-C");
  }

  @Test
  void aMissingLibraryIsFoundBeforeAnyCodeRuns() {
    List<Path> library = List.of(build(dir.resolve("library.jar"), library(1)));
    Map<String, List<String>> plugins =
        Map.of(
            "call.jar",
            List.of(metric("a", "org.lib.Version.get()")),
            "indirect.jar",
            List.of(
                metric("a", "Inner.get()"),
                "class Inner { static int get() { return org.lib.Version.get(); } }"),
            "superclass.jar",
            List.of(metric("a", "1").replace("implements", "extends org.lib.Version implements")));

    plugins.forEach(
        (name, sources) ->
            assertRefused(
                write(dir.resolve(name), compile(library, sources.toArray(String[]::new))),
                "a library is missing",
                "org.lib.Version"));
  }

  @Test
  void aBundledLibraryMayMentionClassesThatAreAbsent() {
    Map<String, byte[]> classes =
        compile(
            List.of(),
            metric("a", "org.lib.Core.get()"),
            "package org.lib; public class Extra {}",
            """
            package org.lib;
            public class Core {
              public static int get() { return 1; }
              public static void rarely() { new Extra(); }
            }
            """);
    classes.remove("org/lib/Extra.class");

    assertThat(names(load(write(dir.resolve("a.jar"), classes)).get(0))).containsExactly("a");
  }

  @Test
  void aClassFromANewerJavaNamesBothVersions() {
    int running = Runtime.version().feature();
    Map<String, byte[]> classes = compile(List.of(), metric("a", "1"));
    classes.get("A.class")[7] = (byte) (44 + running + 4);

    assertRefused(
        write(dir.resolve("future.jar"), classes),
        "newer Java, " + (running + 4),
        "this is Java " + running,
        "--release 17");
  }

  @Test
  void aLibraryFromANewerJavaIsBlamedItself() {
    Map<String, byte[]> classes =
        compile(List.of(), metric("a", "org.lib.Version.get()"), library(1));
    byte[] version = classes.remove("org/lib/Version.class");
    version[7] = 120;
    write(dir.resolve("a.jar"), classes);
    Path library = write(dir.resolve("library.jar"), Map.of("org/lib/Version.class", version));

    assertThatThrownBy(() -> load(dir)).hasMessageStartingWith(library + ": org.lib.Version was");
  }

  @Test
  void aTypeOfANewerApiIsNamedEvenIfTheJarBundlesIt() {
    Path jar =
        build(
            dir.resolve("crossover.jar"),
            "package io.permscape.api; public interface Crossover {}",
            "@Extension(name = \"a\", description = \"A\") public class A implements Crossover {}");

    assertRefused(jar, "newer API", "io.permscape.api.Crossover");
  }

  @Test
  void aMethodOfANewerApiIsNamed() {
    List<Path> api =
        List.of(
            build(
                dir.resolve("api.jar"),
                """
                package io.permscape.api;
                public interface Metric {
                  double distance(Permutation a, Permutation b);
                  static double tolerance() { return 0; }
                  default double scale() { return 1; }
                }
                """));

    assertRefused(
        write(dir.resolve("static.jar"), compile(api, metric("a", "Metric.tolerance()"))),
        "newer API",
        "Metric.tolerance");
    assertRefused(
        write(dir.resolve("inherited.jar"), compile(api, metric("a", "scale()"))),
        "newer API",
        "scale");
  }

  @Test
  void aProviderThatIsAbsentOrThrowsIsNamed() {
    Map<String, byte[]> entries =
        compile(
            List.of(),
            """
            public class Provider implements Plugin {
              public List<Class<?>> extensions() { throw new IllegalStateException("no licence"); }
            }
            """);
    entries.put(PluginJar.SERVICES, "Provider".getBytes(UTF_8));
    assertRefused(write(dir.resolve("throws.jar"), entries), "provider", "no licence");
    entries.put(PluginJar.SERVICES, "Provder".getBytes(UTF_8));
    assertRefused(write(dir.resolve("typo.jar"), entries), PluginJar.SERVICES, "Provder");
  }

  @Test
  void aProjectThatIsNotBuiltIsExplained() throws IOException {
    Files.writeString(dir.resolve("pom.xml"), "<project/>");

    assertRefused(dir, "mvn package");
  }

  @Test
  void aFolderOfClassFilesIsExplained() throws IOException {
    Files.createFile(Files.createDirectories(dir.resolve("com/example")).resolve("Mine.class"));

    assertRefused(dir, "no JAR", "jar cf");
  }

  private static void assertRefused(Path source, String... cause) {
    assertThatThrownBy(() -> load(source))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(source + ": ")
        .hasMessageContainingAll(cause);
  }
}
