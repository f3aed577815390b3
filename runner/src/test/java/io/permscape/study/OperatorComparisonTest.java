package io.permscape.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Extension;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Table;
import io.permscape.testing.Cli;
import io.permscape.testing.Experiments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorComparisonTest {
  @TempDir Path folder;

  /** An objective of any sign and direction, and flat when its weight is zero. */
  @Extension(name = "fixed-points", description = "A weight for each element in its own place")
  public record FixedPoints(
      @Param(description = "The weight") double weight,
      @Param(description = "Whether more is better") boolean maximised)
      implements Landscape {
    @Override
    public int size() {
      return 20;
    }

    @Override
    public double cost(Permutation p) {
      return 0.1 + weight * (double) IntStream.range(0, size()).filter(i -> p.get(i) == i).count();
    }
  }

  private static String race(String landscape, String settings) {
    return """
        landscapes:
          problem: {%s}
        steps:
          - {id: race, analysis: operator-comparison, %s}
        """
        .formatted(landscape, settings);
  }

  private static Findings run(String landscape, String settings) {
    return Experiments.run(race(landscape, settings), FixedPoints.class).get("race");
  }

  private Cli.Output command(String name, String yaml) throws IOException {
    String file = Files.writeString(folder.resolve("race.yaml"), yaml).toString();
    return name.equals("run")
        ? Cli.run(name, file, "--out", folder.resolve("results").toString())
        : Cli.run(name, file);
  }

  @Test
  void theTablesHaveTheContractsColumnsAndTheFigureALogAxisWithBands() {
    Findings findings =
        run("type: random-tsp, size: 12", "operators: [swap, reversal], runs: 3, generations: 150");

    assertThat(findings.table("runs").columns())
        .containsExactly("landscape", "operator", "run", "generation", "best");
    assertThat(findings.table("summary").columns())
        .startsWith("landscape", "operator", "generation", "runs", "mean", "sd");
    assertThat(findings.table("ranking").columns())
        .startsWith("landscape", "operator", "score", "verdict");
    assertThat(findings.table("runs").rows().subList(0, 5))
        .map(row -> row.get(3))
        .containsExactly(1L, 10L, 100L, 120L, 150L);
    assertThat(findings.table("ranking").number(0, "generation")).isEqualTo(120);
    Figure figure = findings.figures().get(0);
    assertThat(figure.isLogX()).isTrue();
    assertThat(figure.marks())
        .hasSizeGreaterThan(30)
        .allMatch(mark -> mark.low() < mark.y() && mark.y() < mark.high());
  }

  @ParameterizedTest
  @CsvSource({"1, true", "-1, false", "1e200, true"})
  void maximisedNegativeAndHugeObjectivesRankSwapAboveRotation(double weight, boolean maximised) {
    Table ranking =
        run(
                "type: fixed-points, weight: %s, maximised: %s".formatted(weight, maximised),
                "operators: [rotation, swap], runs: 5, generations: 200")
            .table("ranking");

    assertThat(ranking.rows().get(0)).startsWith("problem", "swap", 1.0, "recommended");
    assertThat(ranking.number(0, "mean") / weight).isGreaterThan(10);
    assertThat(ranking.text(1, "verdict")).isEqualTo("no");
  }

  @ParameterizedTest
  @CsvSource({"1", "3"})
  void aFlatObjectiveLeavesAllOperatorsLevel(int runs) {
    Findings findings =
        run(
            "type: fixed-points, weight: 0, maximised: false",
            "operators: paper, generations: 10, runs: " + runs);

    assertThat(findings.sentences().get(0)).contains("cannot tell them apart");
    assertThat(findings.table("ranking").rows())
        .hasSize(10)
        .allMatch(row -> row.get(2).equals(1.0));
  }

  @Test
  void aListOfSearchesIsASweepInWhichGenerationsCountHundredsOfEvaluations() {
    Map<String, Findings> steps =
        Experiments.run(
            race(
                "type: random-tsp, size: 30",
                "operators: [swap, reversal], runs: 8, evaluations: 20050,"
                    + " search: [annealing, late-acceptance, iterated-local-search]"));

    assertThat(steps).hasSize(3).containsKey("race-search-late-acceptance");
    for (Findings findings : steps.values()) {
      assertThat(Tables.texts(findings.table("ranking"), "verdict", "problem", "reversal"))
          .containsExactly("recommended");
      assertThat(findings.table("ranking").text(1, "verdict")).isNotEqualTo("recommended");
      assertThat(Tables.texts(findings.table("summary"), "generation", "problem", "swap"))
          .startsWith("1", "2", "3")
          .endsWith("150", "200", "201");
      assertThat(findings.sentences().get(0))
          .containsPattern("In 20,050 evaluations of .*, reversal reaches [0-9.,]+ on average")
          .containsPattern("swap \\([0-9.]+% higher\\)");
    }
  }

  @Test
  void theSummarySaysWhenTheOrderAtTheEndDiffersFromTheScoredOne() {
    Findings findings =
        run(
            "type: random-tsp, size: 40",
            "operators: [insertion, three-opt, swap, block-swap], population: 5, runs: 30,"
                + " generations: 20000");
    Table summary = findings.table("summary");
    Matcher said =
        Pattern.compile("by generation 20,000, (\\S+) reaches .* has passed (\\S+),")
            .matcher(findings.sentences().get(0));

    assertThat(findings.sentences().get(0)).contains("By generation 400, which is scored");
    assertThat(said.find()).as(findings.sentences().get(0)).isTrue();
    List<String> scored = Tables.texts(findings.table("ranking"), "operator", "problem");
    assertThat(scored).containsSubsequence(said.group(2), said.group(1));
    List<String> passer = Tables.texts(summary, "mean", "problem", said.group(1));
    List<String> passed = Tables.texts(summary, "mean", "problem", said.group(2));
    assertThat(Double.valueOf(passer.get(passer.size() - 1)))
        .isLessThan(Double.valueOf(passed.get(passed.size() - 1)));
  }

  @Test
  void twoLengthsOfARunAreAMistake() throws IOException {
    Cli.Output output =
        command("validate", race("type: random-tsp, size: 9", "generations: 5, evaluations: 900"));
    assertThat(output.err()).contains("race.yaml:4", "give only one");
  }

  @Test
  void aLaterStepTakesTheRecommendedOperators() {
    Map<String, Findings> steps =
        Experiments.run(
            race(
                    "type: haystack, metric: exact-match, size: 20",
                    "operators: [rotation, swap], runs: 5, generations: 200")
                + "  - {id: final, analysis: operator-comparison, runs: 2, generations: 10,"
                + " operators: {from: race, verdict: recommended}}\n");

    assertThat(steps.get("final").table("ranking").rows())
        .map(row -> row.get(1))
        .containsExactly("swap");
  }

  @Test
  void anotherOperatorAndMoreRunsKeepTheStoredRuns() throws IOException {
    Path runs = folder.resolve("results/race/runs.csv");
    command(
        "run", race("type: random-tsp, size: 12", "operators: [swap], runs: 3, generations: 10"));
    String[] before = Files.readAllLines(runs).toArray(String[]::new);

    Cli.Output output =
        command(
            "run",
            race(
                "type: random-tsp, size: 12",
                "operators: [cycle, swap], runs: 5, generations: 10"));

    assertThat(output.err()).contains("7 tasks run");
    assertThat(Files.readAllLines(runs)).hasSize(21).containsSubsequence(before);
  }

  @ParameterizedTest
  @CsvSource({
    "population: 2000000000, a population of 2000000000",
    "runs: 2000000000, 20000000000 runs"
  })
  void whatCannotFitInMemoryIsRefusedWithItsLine(String setting, String cause) throws IOException {
    Cli.Output output =
        command("validate", race("type: random-tsp, size: 1000", "operators: paper, " + setting));

    assertThat(output.exit()).isEqualTo(2);
    assertThat(output.err()).contains("race.yaml:4", cause, "-Xmx");
  }
}
