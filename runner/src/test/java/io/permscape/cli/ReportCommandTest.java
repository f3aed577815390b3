package io.permscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import io.permscape.report.Report;
import io.permscape.results.OutputFolder;
import io.permscape.results.PluginRecord;
import io.permscape.results.ResultFiles;
import io.permscape.results.RunRecord;
import io.permscape.results.StepResult;
import io.permscape.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  @TempDir Path folder;

  @Test
  void theReportOfARunIsDrawnAgainByteForByteWithoutItsExperimentFile() throws IOException {
    Path experiment =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
            landscapes:
              needle: {type: haystack, metric: lee, size: 6, noise: 1}
            steps:
              - {id: f, analysis: fdc, metrics: [lee, {type: edit, change: 2.5}], samples: 200}
            """);
    Path out = folder.resolve("out");
    assertThat(Cli.run("run", experiment.toString(), "--out", out.toString()).exit()).isZero();
    Files.delete(experiment);
    List<String> drawn = List.of("report.html", "f/fdc.svg", "f/fdc.tex");
    Files.createDirectories(folder.resolve("f"));
    for (String file : drawn) {
      Files.move(out.resolve(file), folder.resolve(file));
    }

    Cli.Output output = Cli.run("report", out.toString());

    assertThat(output.exit()).as(output.err()).isZero();
    assertThat(output.out().strip()).isEqualTo(out.resolve("report.html").toString());
    drawn.forEach(
        file -> assertThat(out.resolve(file)).hasSameBinaryContentAs(folder.resolve(file)));
    assertThat(out.resolve("f/fdc.csv")).exists();
  }

  @Test
  void noPluginIsLoadedAndThoseOfTheRunAreStillMarked() throws IOException {
    RunRecord run = storeRunOfAbsentPlugin();
    Path broken = Files.writeString(folder.resolve("broken.jar"), "not a JAR");

    assertThat(Cli.run("report", folder.toString(), "--plugins", broken.toString()).exit())
        .isZero();

    Report.files(run)
        .forEach((path, bytes) -> assertThat(folder.resolve(path)).hasBinaryContent(bytes));
    assertThat(Files.readString(folder.resolve("s/bars.svg"))).contains("mine†");
  }

  @Test
  void anEditedFileIsNotOverwritten() throws IOException {
    storeRunOfAbsentPlugin();
    Cli.run("report", folder.toString());
    Path edited = Files.writeString(folder.resolve("s/scores.tex"), "my own");

    Cli.Output output = Cli.run("report", folder.toString());

    assertThat(output.exit()).isEqualTo(2);
    assertThat(output.err()).contains("scores.tex");
    assertThat(edited).hasContent("my own");
  }

  @Test
  void aFolderWithNoRunIsRefusedAndLeftAsItWas() {
    for (Path dir : List.of(folder, folder.resolve("missing"))) {
      Cli.Output output = Cli.run("report", dir.toString());

      assertThat(output.exit()).isEqualTo(2);
      assertThat(output.err()).contains(dir.toString());
    }
    assertThat(folder).isEmptyDirectory();
  }

  private RunRecord storeRunOfAbsentPlugin() {
    Findings findings =
        Findings.builder()
            .figure(
                Figure.builder(Figure.Kind.BARS, "bars", "Bars")
                    .add(Mark.bar("", "mine", 2))
                    .build())
            .table(Table.builder("scores", "Scores", "operator", "score").row("mine", 0.5).build())
            .build();
    RunRecord run =
        new RunRecord(
            "stored",
            1,
            Map.of("name", "stored"),
            List.of(),
            Map.of(),
            List.of(new PluginRecord("absent.jar", false, "00", List.of("mine", "my-analysis"))),
            Set.of("mine", "my-analysis"),
            Instant.EPOCH,
            Instant.EPOCH,
            List.of(new StepResult("s", "my-analysis", findings, 1)));
    try (OutputFolder output = OutputFolder.open(folder, note -> {})) {
      output.publish(ResultFiles.of(run));
    }
    return run;
  }
}
