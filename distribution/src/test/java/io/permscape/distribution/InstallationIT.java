package io.permscape.distribution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.execution.Version;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive into a path with a space, and calls it through links from another folder. */
@DisabledOnOs(OS.WINDOWS)
class InstallationIT {
  private static final String NAME = "permscape-" + Version.current();
  private static final Path ARCHIVES = Checkout.ROOT.resolve("distribution/target");
  private static final String JDK = System.getProperty("java.home");

  @TempDir static Path scratch;
  private static Path home;
  private static Path work;
  private static String permscape;

  private record Output(int exit, String out, String err) {}

  @BeforeAll
  static void install() throws Exception {
    work = Files.createDirectory(scratch.resolve("my work"));
    Path programs = Files.createDirectory(scratch.resolve("my programs")).toRealPath();
    succeed("tar", "xzf", ARCHIVES.resolve(NAME + ".tar.gz").toString(), "-C", programs.toString());
    home = programs.resolve(NAME);
    Path links = Files.createDirectory(scratch.resolve("my links"));
    Path relative = Path.of("../my programs", NAME, "bin/permscape");
    Path first = Files.createSymbolicLink(links.resolve("first"), relative);
    permscape = Files.createSymbolicLink(scratch.resolve("permscape"), first).toString();
  }

  @Test
  void aRunUsesAPluginThatWasDroppedIn() throws Exception {
    Files.writeString(
        work.resolve("Front.java"),
        """
        import io.permscape.api.*;

        @Extension(name = "front", description = "Compares the first elements")
        public final class Front implements Metric {
          public double distance(Permutation a, Permutation b) {
            return Math.abs(a.get(0) - b.get(0));
          }
        }
        """);
    String api = home.resolve("lib/framework-api-" + Version.current() + ".jar").toString();
    Files.writeString(
        work.resolve("module-info.java"), "module front { requires io.permscape.api; }");
    String javac = JDK + "/bin/javac";
    succeed(javac, "-Xlint:all", "-Werror", "-cp", api, "-d", "classes", "Front.java");
    succeed(javac, "-p", api, "-d", "modular", "module-info.java", "Front.java");
    succeed(JDK + "/bin/jar", "cf", home + "/plugins/front.jar", "-C", "classes", ".");
    Files.writeString(
        work.resolve("my study.yaml"),
        "steps: [{analysis: metric-pca, size: 5, metrics: [paper, plugins], operators: [swap]}]");

    succeed(permscape, "run", "my study.yaml", "--out", "my results");

    assertThat(work.resolve("my results/metric-pca/metric-classes.csv"))
        .content()
        .contains("front,");
    assertThat(work.resolve("my results/report.html")).content().contains("front");
  }

  @Test
  void anExampleInstanceIsDiagnosed() throws Exception {
    String towns = home.resolve("examples/instances/towns.csv").toString();

    succeed(permscape, "diagnose", towns, "--budget", "0.02");

    assertThat(work.resolve("results/towns/diagnosis/diagnosis.csv"))
        .content()
        .contains("towns,R-undirected,");
  }

  @Test
  void theLauncherPassesOnOptionsAndTheExitCode() throws Exception {
    Output output =
        call(Map.of("JAVA_OPTS", "-Dmine=1 -XshowSettings:properties"), permscape, "no-such");

    assertThat(output.exit()).isEqualTo(2);
    assertThat(output.err()).contains("mine = 1", "permscape.home = " + home + "\n");
  }

  @Test
  void itStartsFromAClassArchiveOrWithoutOneIfTheCacheCannotBeWritten() throws Exception {
    Map<String, String> strict = Map.of("JAVA_OPTS", "-Xshare:on -XX:+PrintCommandLineFlags");
    assertThat(call(strict, permscape, "list").out())
        .contains(
            "SharedArchiveFile=" + scratch + "/my cache/permscape/",
            "+UseParallelGC",
            "kendall-tau");

    Output uncached = call(Map.of("XDG_CACHE_HOME", "/dev/null/cache"), permscape, "list");
    assertThat(uncached.out()).contains("kendall-tau");
    assertThat(uncached.err()).isEmpty();
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    Output output = call(Map.of("JAVA_HOME", work.toString()), permscape, "list");

    assertThat(output.exit()).isEqualTo(1);
    assertThat(output.err()).contains(work + "/bin/java was not found", "JAVA_HOME");
  }

  @Test
  void bashCompletesAFlag() throws Exception {
    String script =
        """
        source "$0"; COMP_WORDS=(permscape run --fr); COMP_CWORD=2; COMP_LINE='permscape run --fr'
        _complete_permscape; echo "${COMPREPLY[@]}"
        """;
    assertThat(succeed("bash", "-c", script, home + "/completion/permscape.bash"))
        .isEqualToIgnoringWhitespace("--fresh");
  }

  @Test
  void theManualsLinksLeadSomewhereInTheInstallationToo() throws IOException {
    for (Path page : LinksTest.manual(home)) {
      assertThat(LinksTest.brokenLinks(page)).as(page.toString()).isEmpty();
    }
  }

  @Test
  void theZipHoldsTheSameInstallation() throws IOException {
    SortedMap<String, byte[]> zip = Jars.read(ARCHIVES.resolve(NAME + ".zip"), name -> true);

    zip.forEach((name, bytes) -> assertThat(home.resolveSibling(name)).hasBinaryContent(bytes));
    for (String file : List.of("README.md", "docs/catalogue.md", "examples/quickstart.yaml")) {
      assertThat(zip).containsKey(NAME + "/" + file);
    }
    assertThat(home.resolve("bin/permscape.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  void theApiTheToolkitAndTheTestkitComeWithSourcesAndJavadoc() throws IOException {
    for (Map.Entry<String, String> module :
        Map.of(
                "framework-api",
                "api/Metric",
                "plugin-toolkit",
                "statistics/Interval",
                "plugin-testkit",
                "testkit/Checks")
            .entrySet()) {
      String stem = home + "/lib/" + module.getKey() + "-" + Version.current();
      String type = module.getValue();
      assertThat(Jars.read(Path.of(stem + "-sources.jar"), name -> name.endsWith(type + ".java")))
          .hasSize(1);
      assertThat(Jars.read(Path.of(stem + "-javadoc.jar"), name -> name.endsWith(type + ".html")))
          .hasSize(1);
    }
  }

  @Test
  void everyBundledLibraryIsListedAndKeepsItsNotices() throws IOException {
    Predicate<String> notice = Pattern.compile("(?i)(^|/)(LICEN[CS]E|NOTICE)[^/]*$").asPredicate();
    Path shaded = home.resolve("lib/permscape.jar");
    Set<String> bundled = Jars.read(shaded, name -> name.endsWith(".class")).keySet();
    SortedMap<String, byte[]> kept = Jars.read(shaded, notice);
    String list = Files.readString(home.resolve("licenses/THIRD-PARTY.txt"));
    List<String> libraries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar")
          && !jar.getParent().endsWith("target")
          && !Jars.read(jar, bundled::contains).isEmpty()) {
        // A Maven repository keeps a JAR in the folder ARTIFACT/VERSION.
        String library = jar.getParent().getParent().getFileName().toString();
        libraries.add(library);
        assertThat(list).contains("\n" + library + " ");
        Jars.read(jar, notice)
            .forEach(
                (name, text) -> {
                  assertThat(new String(kept.get(name), ISO_8859_1))
                      .contains(new String(text, ISO_8859_1));
                  assertThat(home.resolve("licenses").resolve(library).resolve(name))
                      .hasBinaryContent(text);
                });
      }
    }
    assertThat(libraries).contains("guice", "fastcsv", "hipparchus-core");
  }

  /** Returns the standard output of a command that ends well, with no warning. */
  private static String succeed(String... command) throws Exception {
    Output output = call(Map.of(), command);
    assertThat(output.exit()).as(output.err()).isZero();
    assertThat(output.out() + output.err()).doesNotContainIgnoringCase("warning");
    return output.out();
  }

  private static Output call(Map<String, String> variables, String... command) throws Exception {
    Path out = Files.createTempFile(scratch, "out", "");
    Path err = Files.createTempFile(scratch, "err", "");
    ProcessBuilder builder = new ProcessBuilder(command).directory(work.toFile());
    builder.environment().keySet().removeAll(List.of("PERMSCAPE_PLUGINS", "JAVA_OPTS"));
    builder.environment().put("JAVA_HOME", JDK);
    builder.environment().put("XDG_CACHE_HOME", scratch + "/my cache");
    builder.environment().putAll(variables);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("ends in time").isTrue();
      return new Output(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
