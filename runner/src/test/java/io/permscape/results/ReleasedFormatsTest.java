package io.permscape.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the folders that releases wrote. When this fails, mend the code, never a folder. */
class ReleasedFormatsTest {
  private static final Path FIXTURES =
      Cli.ROOT.resolve("runner/src/test/resources/io/permscape/results");

  @TempDir Path temporary;
  private Path dir;

  private void copy(String format) throws IOException {
    dir = temporary.resolve("copy");
    Path original = FIXTURES.resolve(format + "/results");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, dir.resolve(original.relativize(file)));
      }
    }
  }

  @Test
  void formatOneReadsWithEveryTableAndFigure() throws IOException {
    copy("format-1");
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
  void theStoredWorkOfFormatOneHoldsTheCostsInItsTable() throws IOException {
    copy("format-1");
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
  void formatTwoReadsWithNothingLost() throws IOException {
    copy("format-2");
    RunRecord run = StoredRun.read(dir);

    assertThat(
            JsonParser.parseString(new String(StoredRun.findingsFile(run), UTF_8))
                .getAsJsonObject()
                .get("steps"))
        .isEqualTo(
            JsonParser.parseString(Files.readString(dir.resolve("findings.json")))
                .getAsJsonObject()
                .get("steps"));
    assertThat(
            run.steps().stream()
                .flatMap(step -> step.findings().figures().stream())
                .map(Figure::kind))
        .contains(Figure.Kind.BOXES, Figure.Kind.ROUTES, Figure.Kind.GANTT, Figure.Kind.NETWORK);
    assertThat(run.inputs()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void itsReportCanBeDrawnAgainAndItsExperimentRunInIt(String format) throws IOException {
    copy(format);
    Files.delete(dir.resolve("race/race-towns.svg"));
    assertThat(Cli.run("report", dir.toString()).exit()).isZero();
    assertThat(dir.resolve("race/race-towns.svg")).content().contains("=flip");
    String study = FIXTURES.resolve(format + "/study.yaml").toString();
    assertThat(Cli.run("run", study, "--out", dir.toString()).exit()).isZero();
    assertThat(dir.resolve(".permscape/format")).hasContent("" + FolderFormat.FORMAT);
  }

  private Findings race() {
    return StoredRun.read(dir).steps().get(1).findings();
  }
}
