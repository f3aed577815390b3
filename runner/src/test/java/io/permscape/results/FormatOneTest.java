package io.permscape.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Table;
import io.permscape.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a folder that release 1.0.0 wrote. When this fails, mend the code, never the folder. */
class FormatOneTest {
  private static final Path FIXTURE =
      Cli.ROOT.resolve("runner/src/test/resources/io/permscape/results/format-1");

  private Path dir;

  @BeforeEach
  void copyTheFolder(@TempDir Path temporary) throws IOException {
    dir = temporary.resolve("copy");
    Path original = FIXTURE.resolve("results");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, dir.resolve(original.relativize(file)));
      }
    }
  }

  @Test
  void itsRunReadsWithEveryTableAndFigure() {
    RunRecord run = StoredRun.read(dir);
    assertThat(run.name()).isEqualTo("Format 1, Zürich");
    assertThat(run.experiment()).containsEntry("seed", 5L);
    assertThat(run.versions()).containsEntry("permscape", "1.0.0");
    assertThat(run.plugins()).hasSize(4);
    assertThat(run.steps()).extracting(StepResult::id).containsExactly("correlation", "race");
    Findings correlation = run.steps().get(0).findings();
    assertThat(correlation.table("fdc").number(0, "fdc")).isEqualTo(0.8840097037143204);
    assertThat(correlation.figures())
        .extracting(Figure::name)
        .containsExactlyInAnyOrder("fdc", "cost-distance-ring");
    assertThat(race().figures().get(0).marks()).hasSize(4);
    assertThat(race().table("runs").text(6, "operator")).isEqualTo("=flip");
    assertThat(ResultFiles.of(run).entrySet())
        .filteredOn(file -> file.getKey().endsWith(".csv"))
        .hasSize(4)
        .allSatisfy(
            file -> assertThat(dir.resolve(file.getKey())).hasBinaryContent(file.getValue()));
  }

  @Test
  void itsStoredWorkHoldsTheCostsInItsTable() throws IOException {
    List<double[]> stored = new ArrayList<>();
    try (OutputFolder folder = OutputFolder.open(dir, note -> {})) {
      for (String line : Files.readAllLines(dir.resolve(".permscape/tasks"))) {
        stored.add(folder.store().get(line.split(" ", -1)[1]).orElseThrow());
      }
    }
    assertThat(stored).hasSize(7);
    Table runs = race().table("runs");
    for (int row = 0; row < runs.rows().size(); row += 2) {
      double[] run = {runs.number(row, "best"), runs.number(row + 1, "best")};
      assertThat(stored).anyMatch(result -> Arrays.equals(result, run));
    }
  }

  @Test
  void itsReportCanBeDrawnAgainAndItsExperimentRunInIt() throws IOException {
    Files.delete(dir.resolve("race/race-towns.svg"));
    assertThat(Cli.run("report", dir.toString()).exit()).isZero();
    assertThat(dir.resolve("race/race-towns.svg")).content().contains("=flip");
    String study = FIXTURE.resolve("study.yaml").toString();
    assertThat(Cli.run("run", study, "--out", dir.toString()).exit()).isZero();
  }

  private Findings race() {
    return StoredRun.read(dir).steps().get(1).findings();
  }
}
