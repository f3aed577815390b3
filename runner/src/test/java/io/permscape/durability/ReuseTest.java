package io.permscape.durability;

import static io.permscape.durability.StudyFiles.tasksReused;
import static io.permscape.durability.StudyFiles.tasksRun;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import io.permscape.testing.PluginJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReuseTest {
  /** Two landscapes, two operators and three runs: twelve tasks. */
  private static final String RACE =
      """
      name: Race
      seed: 7
      landscapes:
        ring: {type: circle-tsp, size: 12}
        towns: {type: instance, file: towns.csv}
      steps:
        - id: race
          analysis: operator-comparison
          operators: [swap, {type: cycle, kmax: 3, label: short}]
          runs: 3
          generations: 5
      """;

  @TempDir Path dir;

  @BeforeEach
  void runOnce() throws IOException {
    assertThat(tasksRun(run(RACE, "out"))).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name: Race     | name: Rerun      | 0  | 12
          [swap,         | [reversal, swap, | 6  | 12
          runs: 3        | runs: 5          | 8  | 12
          runs: 3        | runs: 2          | 0  | 8
          kmax: 3        | kmax: 4          | 6  | 6
          size: 12       | size: 13         | 6  | 6
          generations: 5 | generations: 6   | 12 | 0
          seed: 7        | seed: 8          | 12 | 0
          """)
  void anEditRedoesOnlyTheWorkThatChanged(String before, String after, int run, int reused)
      throws IOException {
    assertRedoes(RACE.replace(before, after), run, reused);
  }

  @Test
  void anInstanceCountsByItsContentAlone() throws IOException {
    Files.writeString(dir.resolve("renamed.csv"), StudyFiles.TOWNS.replace("\n", "\r\n"), UTF_16);
    assertThat(tasksRun(run(RACE.replace("towns.csv", "renamed.csv"), "out"))).isZero();
    Files.writeString(dir.resolve("towns.csv"), StudyFiles.TOWNS.replace("H,9,9", "H,9,0"));
    assertRedoes(RACE, 6, 6);
  }

  @Test
  void anExperimentThatLooksTheSameIsTheSameHoweverItWasPasted() throws IOException {
    assertThat(tasksRun(run(RACE.replace("short", "très court"), "out"))).isEqualTo(6);
    String pasted = RACE.replace("short", "tre\u0300s court").replace(' ', '\u00a0');
    assertThat(tasksRun(run("```yaml\n" + pasted + "```\n", "out"))).isZero();
  }

  @Test
  void newCodeInAPluginRedoesItsRunsAlone() throws IOException {
    String yaml = RACE.replace("[swap,", "[swap-with-first, swap,");
    String code = PluginJars.SWAP_WITH_FIRST;
    String first = PluginJars.build(dir.resolve("a/mine.jar"), code).toString();
    assertThat(tasksRun(run(yaml, "out", "--plugins", first))).isEqualTo(6);
    assertThat(tasksRun(run(yaml, "out", "--plugins", first))).isZero();
    Path second = PluginJars.build(dir.resolve("b/mine.jar"), code.replace("swap(0,", "swap(1,"));
    assertThat(tasksRun(run(yaml, "out", "--plugins", second.toString()))).isEqualTo(6);
  }

  @Test
  void aDamagedRecordIsRedoneAndTheRestKept() throws IOException {
    Path tasks = dir.resolve("out/.permscape/tasks");
    byte[] stored = Files.readAllBytes(tasks);
    stored[80]++;
    Files.write(tasks, stored);
    assertRedoes(RACE, 1, 11);
  }

  @Test
  void freshRedoesAllButNeverAtTheCostOfAUsersFile() throws IOException {
    Path notes = Files.writeString(dir.resolve("out/race/notes.csv"), "mine");
    assertThat(tasksRun(run(RACE, "out", "--fresh"))).isEqualTo(12);
    assertThat(notes).hasContent("mine");
    Path edited = Files.writeString(dir.resolve("out/race/ranking.csv"), "edited");
    Output refused = run(RACE, "out", "--fresh");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(edited + " has been changed");
    assertThat(edited).hasContent("edited");
    Files.delete(edited);
    assertThat(tasksReused(run(RACE, "out"))).isEqualTo(12);
  }

  @Test
  void aLabelIsOnlyEverTextInACell() throws IOException {
    tasksRun(run(RACE.replace("label: short", "label: '=../../x'"), "out"));
    assertThat(dir.resolve("out/race/ranking.csv")).content().contains("ring,'=../../x,");
    Output refused = run(RACE.replace("id: race", "id: ../escape"), "out");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(dir.resolve("escape")).doesNotExist();
  }

  private void assertRedoes(String yaml, int run, int reused) throws IOException {
    Output output = run(yaml, "out");
    assertThat(List.of(tasksRun(output), tasksReused(output))).containsExactly(run, reused);
    tasksRun(run(yaml, "anew"));
    Map<String, String> anew = StudyFiles.results(dir.resolve("anew"));
    assertThat(StudyFiles.results(dir.resolve("out"))).isNotEmpty().isEqualTo(anew);
  }

  private Output run(String yaml, String out, String... flags) throws IOException {
    List<String> args = new ArrayList<>(List.of("run", StudyFiles.write(dir, yaml)));
    args.addAll(List.of("--out", dir.resolve(out).toString()));
    args.addAll(List.of(flags));
    return Cli.run(args.toArray(String[]::new));
  }
}
