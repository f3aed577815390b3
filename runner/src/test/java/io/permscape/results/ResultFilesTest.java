package io.permscape.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import io.permscape.testing.Fuzzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFilesTest {
  private static final Table TABLE =
      Table.builder("scores", "Scores", "label", "@value")
          .caption("Higher is <better>.")
          .headings(List.of("name", "worth"))
          .answer()
          .detail()
          .row("=1+1", -0.1)
          .row(" +cmd", -3)
          .mark()
          .row("-1", 2.0)
          .row("Zürich, \"old\"\ntown", 1.0 / 3)
          .row("a;=b", Long.MAX_VALUE)
          .row("010", "")
          .build();

  private static final Figure FIGURE =
      Figure.builder(Figure.Kind.HEAT_MAP, "map", "Map")
          .caption("Darker is more.")
          .axes("across", "up")
          .logX()
          .add(Mark.point("swap", "best", 10, 1e-300).within(-0.0, 3))
          .build();

  private static final Figure NETWORK =
      Figure.builder(Figure.Kind.NETWORK, "net", "Net")
          .add(Mark.node("a", "first", 3, 10))
          .add(Mark.node("", "", 1, 12))
          .link(1, 0, 0.25)
          .fold("More")
          .build();

  private static final RunRecord RUN =
      new RunRecord(
          "study",
          Long.MIN_VALUE,
          Map.of("steps", List.of(Map.of("size", 10L, "noise", 1.0, "id", "no", "rotate", true))),
          List.of(new InputRecord("towns", Map.of("format", "csv"), List.of("a doubt"))),
          Map.of("permscape", "1.0.0", "java", "17"),
          List.of(new PluginRecord("mine.jar", false, "abc", List.of("moved"))),
          Set.of("moved"),
          Instant.parse("2026-01-02T03:04:05.678Z"),
          Instant.parse("2026-01-02T04:00:00Z"),
          List.of(
              new StepResult(
                  "race",
                  "operator-comparison",
                  Findings.builder()
                      .sentence("It won.")
                      .note("Barely.")
                      .table(TABLE)
                      .figure(FIGURE)
                      .figure(NETWORK)
                      .build(),
                  1.5)));

  @TempDir Path dir;

  @BeforeEach
  void publish() {
    try (OutputFolder folder = OutputFolder.open(dir, note -> {})) {
      folder.publish(ResultFiles.of(RUN));
    }
  }

  @Test
  void textStaysTextAndNumbersKeepEveryDigit() throws IOException {
    assertThat(Files.readString(dir.resolve("race/scores.csv"), UTF_8))
        .isEqualTo(
            """
            label,'@value
            '=1+1,-0.1
            ' +cmd,-3
            -1,2
            "Zürich, ""old""
            town",0.3333333333333333
            "a;=b",9223372036854775807
            010,
            """);
  }

  @Test
  void aRunReadsBackWithNothingLost() {
    RunRecord read = StoredRun.read(dir);
    assertThat(read).usingRecursiveComparison().isEqualTo(RUN);
    assertThat(read.experiment()).isEqualTo(RUN.experiment());
    assertThat(read.steps().get(0).findings().table("scores").rows()).isEqualTo(TABLE.rows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run.json      | "formatVersion": 2 | "formatVersion": 3 | use a newer Permscape
          run.json      | "seed"             | "seeds"            | $.seed is missing
          run.json      | "race"             | "../race"          | names the step's folder
          run.json      | 04:00:00Z          | 05:00:00Z          | of another run than findings.json
          findings.json | "scores"           | "../scores"        | findings.json: the file is damaged
          findings.json | "logX":true        | "logX":1           | logX should be true or false
          findings.json | "links"            | "link"             | links is missing
          findings.json | "Map"              | "Map               | is not JSON
          """)
  void aDamagedOrNewerRunIsRefused(String name, String before, String after, String message)
      throws IOException {
    Path file = dir.resolve(name);
    Files.writeString(file, Files.readString(file).replace(before, after));
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> StoredRun.read(dir))
        .withMessageContaining(message);
  }

  @Test
  void aFolderWithNoRunIsRefused() {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> StoredRun.read(dir.resolve("race")))
        .withMessageContaining("no run has finished in this folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.json", "findings.json"})
  void aMutatedRunIsReadOrRefusedCleanly(String name) throws IOException {
    Path file = dir.resolve(name);
    Fuzzer.run(
        700,
        List.of(Files.readAllBytes(file)),
        bytes -> {
          Files.delete(file);
          Files.write(file, bytes);
          assertThat(ResultFiles.of(StoredRun.read(dir)).keySet()).allMatch(Manifest::isResultPath);
        });
  }
}
