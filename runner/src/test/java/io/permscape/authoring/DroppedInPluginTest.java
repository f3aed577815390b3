package io.permscape.authoring;

import static io.permscape.testing.PluginJars.DESCENTS;
import static io.permscape.testing.PluginJars.FIRST_DIFFERENCE;
import static io.permscape.testing.PluginJars.SWAP_WITH_FIRST;
import static io.permscape.testing.PluginJars.build;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user sees after putting a JAR in a folder of plugins. */
class DroppedInPluginTest {
  private static final String CLASSIFY =
      "steps: [{id: classes, analysis: metric-pca, size: 6, samples: all}]";
  private static final String CLASSIFY_FEW =
      CLASSIFY.replace("}", ", metrics: [exact-match, plugins], operators: [swap]}");
  private static final String RACE =
      """
      steps:
        - {id: race, analysis: operator-comparison, landscapes: [descents],
           operators: [swap, plugins], runs: 2, generations: 5, population: 5}
      """;

  @TempDir Path dir;
  private Path plugins;
  private Path jar;

  @BeforeEach
  void emptyFolder() throws IOException {
    plugins = Files.createDirectory(dir.resolve("plugins"));
    jar = plugins.resolve("mine.jar");
  }

  @Test
  void threeClassesJoinAnUnchangedExperimentAndMoveNoBuiltIn() throws IOException {
    succeed(CLASSIFY);
    List<String> before = rows("classes/metric-classes.csv");
    build(jar, FIRST_DIFFERENCE, SWAP_WITH_FIRST, DESCENTS);
    succeed(CLASSIFY);

    assertThat(list().out().lines().filter(line -> line.contains(jar.toString())))
        .extracting(line -> line.split(" +", -1)[1])
        .containsExactly("first-difference", "swap-with-first", "descents");
    List<String> after = rows("classes/metric-classes.csv");
    assertThat(after)
        .hasSize(before.size() + 1)
        .anyMatch(row -> row.startsWith("first-difference,"));
    assertThat(after.stream().map(DroppedInPluginTest::nameAndClass))
        .containsAll(before.stream().map(DroppedInPluginTest::nameAndClass).toList());
    assertThat(rows("classes/operator-footprints.csv"))
        .anyMatch(row -> row.startsWith("swap-with-first,"));
    succeed(RACE);
    assertThat(rows("race/ranking.csv"))
        .anyMatch(row -> row.startsWith("descents,swap-with-first,"));
  }

  @Test
  void storedWorkIsKeptForTheSameJarAndRedoneForAChangedOne() throws IOException {
    Path calls = dir.resolve("calls");
    String counting =
        DESCENTS.replace(
            "int descents = 0;",
            """
            try (var calls = new java.io.FileOutputStream("%s", true)) { calls.write(1); }
            catch (java.io.IOException e) { throw new IllegalStateException(e); }
            int descents = 0;
            """
                .formatted(calls.toString().replace('\\', '/')));
    build(jar, counting);
    succeed(RACE);
    List<String> first = rows("race/runs.csv");
    Files.delete(calls);

    succeed(RACE);
    assertThat(calls).as("one call, for the cost of the best solution").hasSize(1);

    build(jar, counting.replace("descents = 0", "descents = 100"));
    succeed(RACE);
    assertThat(Files.size(calls)).isGreaterThan(2);
    assertThat(best(rows("race/runs.csv").get(1))).isEqualTo(best(first.get(1)) + 100);
  }

  @Test
  void aConstructorThatThrowsNamesTheJarAndTheCause() {
    build(
        jar,
        FIRST_DIFFERENCE.replace(
            "@Override",
            "public FirstDifference() { throw new IllegalStateException(\"no table\"); }"));

    assertRefused(jar.toString(), "first-difference", "constructor", "no table");
  }

  @Test
  void aStaticInitializerThatThrowsNamesTheJarAndTheCause() {
    build(jar, FIRST_DIFFERENCE.replace("@Override", "static int k = Integer.parseInt(\"ten\");"));

    assertRefused(jar.toString(), "first-difference", "\"ten\"");
  }

  @Test
  void aNameThatABuiltInHasNamesBothOwners() {
    build(jar, FIRST_DIFFERENCE.replace("first-difference", "kendall-tau"));

    assertRefused(jar.toString(), "\"kendall-tau\"", "already taken", "builtin-metrics");
  }

  @Test
  void aNameThatAnotherPluginHasNamesBothOwners() {
    build(jar, FIRST_DIFFERENCE);
    Path other =
        build(
            plugins.resolve("other.jar"), DESCENTS.replace("\"descents\"", "\"first-difference\""));

    assertRefused(jar.toString(), other.toString(), "\"first-difference\"", "already taken");
  }

  @Test
  void aCorruptJarIsAMistakeInTheInput() throws IOException {
    Files.writeString(jar, "PK");

    assertRefused(jar.toString(), "corrupt");
  }

  @Test
  void aMetricThatThrowsStopsTheRunWithTheInput() throws IOException {
    build(jar, faultyAtOnePermutation("throw new ArithmeticException(\"oops\");"));

    assertStopped(CLASSIFY_FEW, "first-difference", "oops", "[3, 1, 4, 0, 5, 2]");
  }

  @Test
  void aMetricThatReturnsNanStopsTheRunWithTheInput() throws IOException {
    build(jar, faultyAtOnePermutation("return Double.NaN;"));

    assertStopped(CLASSIFY_FEW, "first-difference", "NaN", "[3, 1, 4, 0, 5, 2]");
  }

  @Test
  void aLandscapeThatReturnsNanStopsTheRunWithTheInput() throws IOException {
    build(
        jar, DESCENTS.replace("return descents;", "return descents < 15 ? Double.NaN : descents;"));

    assertThat(assertStopped(RACE, "descents", "NaN")).containsPattern("\\[\\d+(, \\d+){29}]");
  }

  @Test
  void anEditThatWouldBreakThePermutationStopsTheRunWithTheInput() throws IOException {
    build(
        jar,
        DESCENTS,
        SWAP_WITH_FIRST.replaceFirst("p.swap.*", "p.cycle(new int[] {1, 2, 1}, 3);"));

    assertThat(assertStopped(RACE, "swap-with-first", "listed twice"))
        .containsPattern("\\[\\d+(, \\d+){29}]");
  }

  @Test
  void aMetricThatChangesItsInputStopsTheRun() throws IOException {
    build(
        jar,
        FIRST_DIFFERENCE.replace("int i = 0;", "((MutablePermutation) a).swap(0, 1); int i = 0;"));

    assertStopped(CLASSIFY_FEW, "first-difference", "ClassCastException");
  }

  private static String faultyAtOnePermutation(String fault) {
    return FIRST_DIFFERENCE.replace(
        "int i = 0;",
        "Permutation bad = Permutation.of(3, 1, 4, 0, 5, 2);"
            + ("if (a.equals(bad) || b.equals(bad)) " + fault + " int i = 0;"));
  }

  private void assertRefused(String... words) {
    Output output = list();
    assertThat(output.exit()).isEqualTo(2);
    assertThat(output.err()).contains(words).doesNotContain("\tat ");
  }

  private String assertStopped(String yaml, String... words) throws IOException {
    Output output = run(yaml);
    assertThat(output.exit()).as(output.toString()).isEqualTo(1);
    assertThat(output.err()).contains(jar.toString()).contains(words).doesNotContain("\tat ");
    assertThat(dir.resolve("out/report.html")).doesNotExist();
    return output.err();
  }

  private void succeed(String yaml) throws IOException {
    Output output = run(yaml);
    assertThat(output.exit()).as(output.err()).isZero();
  }

  private Output run(String yaml) throws IOException {
    String file = Files.writeString(dir.resolve("experiment.yaml"), yaml).toString();
    return Cli.run(
        "run", file, "--out", dir.resolve("out").toString(), "--plugins", plugins.toString());
  }

  private Output list() {
    return Cli.run("list", "--plugins", plugins.toString());
  }

  private List<String> rows(String table) throws IOException {
    return Files.readAllLines(dir.resolve("out").resolve(table));
  }

  private static List<String> nameAndClass(String row) {
    return List.of(row.split(",", -1)).subList(0, 2);
  }

  private static double best(String row) {
    return Double.parseDouble(row.split(",", -1)[4]);
  }
}
