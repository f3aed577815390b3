package io.permscape.authoring;

import static io.permscape.authoring.ExamplePlugins.FOLDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.discovery.Discovery;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.programs.ProgramHost;
import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplePluginsTest {
  @TempDir static Path jars;
  @TempDir Path out;

  @BeforeAll
  static void build() throws IOException {
    for (String name : List.of("crossovers", "distances", "queues")) {
      ExamplePlugins.build(FOLDER.resolve(name), jars.resolve(name + ".jar"));
    }
  }

  @Test
  void buildingThemDoesNotActivateThem() {
    assertThat(Discovery.load(List.of(FOLDER.getParent()), new ProgramHost(1, unused -> {})))
        .flatExtracting(LoadedPlugin::jars)
        .noneMatch(jar -> jar.startsWith(FOLDER));
  }

  @Test
  void theDistancesAndTheMoveAreClassified() throws IOException {
    run(FOLDER.resolve("distances/experiment.yaml"));

    assertThat(Files.readAllLines(out.resolve("classes/metric-classes.csv")))
        .anyMatch(row -> row.startsWith("chebyshev,P-acyclic"))
        .anyMatch(row -> row.startsWith("chebyshev-ring,P-cyclic"))
        .anyMatch(row -> row.startsWith("longest-common-substring,R-directed"));
    assertThat(Files.readAllLines(out.resolve("classes/operator-classes.csv")))
        .anyMatch(row -> row.startsWith("double-bridge,R-directed"))
        .noneMatch(row -> row.startsWith("double-bridge,A"));
  }

  @Test
  void theCrossoverJoinsTheClassesAndFromThereTheRace() throws IOException {
    run(FOLDER.resolve("crossovers/experiment.yaml"));

    // It keeps every precedence that both parents have, so its loss there is exactly 0.
    assertThat(Files.readAllLines(out.resolve("classes/crossover-classes.csv")))
        .anyMatch(row -> row.matches("alternating,P-acyclic,0(\\.0)?,.*"))
        .noneMatch(row -> row.startsWith("alternating,A"));
    assertThat(out.resolve("race/crossover-gains.csv")).content().contains("ranking,alternating,");
  }

  @Test
  void aPluginsAnalysisGetsATableAFigureAndTheReport() throws IOException {
    run(FOLDER.resolve("queues/experiment.yaml"));

    assertThat(Files.readAllLines(out.resolve("neutral/neutrality.csv")))
        .startsWith("landscape,operator,share,low,high")
        .hasSize(1 + 2 * 4);
    assertThat(out.resolve("neutral/neutrality.svg")).content().contains("adjacent-swap");
    assertThat(out.resolve("report.html")).content().contains("Neutral moves");
  }

  @Test
  void neutralityIsTheShareOfPairsThatAreAlike(@TempDir Path dir) throws IOException {
    // Only the first two jobs have the same ratio, so one pair in six may change places for free.
    Files.writeString(dir.resolve("four.jobs"), "JOBS\n1 1\n2 2\n3 1\n1 4\n");
    run(
        Files.writeString(
            dir.resolve("four.yaml"),
            """
            landscapes:
              four: {type: instance, file: four.jobs}
            steps:
              - {id: n, analysis: neutrality, operators: [adjacent-swap], samples: 40000}
            """));

    String[] row = Files.readAllLines(out.resolve("n/neutrality.csv")).get(1).split(",", -1);
    double share = Double.parseDouble(row[2]);
    assertThat(share).isCloseTo(1.0 / 6, within(0.01));
    assertThat(Double.parseDouble(row[4]) - share)
        .isCloseTo(1.96 * Math.sqrt(share * (1 - share) / 40000), within(1e-5));
  }

  @Test
  void evaluateReadsAPluginsFormat(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("two.txt"), "\uFEFFJOBS\r\n3 1\r\n2 5\r\n");

    Output output = Cli.run("evaluate", file.toString(), "--plugins", jars.toString());

    assertThat(output.out().strip()).as(output.err()).isEqualTo(String.valueOf(3 * 1 + 5 * 5));
  }

  @Test
  void theyPassTheCheck() {
    Output output = Cli.run("plugin", "check", jars.toString());

    assertThat(output.exit()).as(output.toString()).isZero();
    assertThat(output.out())
        .contains(
            "crossover alternating",
            "metric chebyshev",
            "operator double-bridge",
            "landscape random-queue",
            " 0 failed")
        .containsPattern("format jobs\\s+passed")
        .containsPattern("analysis neutrality\\s+not checked");
  }

  private void run(Path experiment) {
    Output output =
        Cli.run(
            "run", experiment.toString(), "--out", out.toString(), "--plugins", jars.toString());
    assertThat(output.exit()).as(output.err()).isZero();
  }
}
