package io.permscape.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Extension;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.Mark;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Table;
import io.permscape.testing.Cli;
import io.permscape.testing.Experiments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    assertThat(findings.sentences().get(0))
        .contains("After 400 generations, when the operators are judged");
    assertThat(said.find()).as(findings.sentences().get(0)).isTrue();
    List<String> scored = Tables.texts(findings.table("ranking"), "operator", "problem");
    assertThat(scored).containsSubsequence(said.group(2), said.group(1));
    List<String> passer = Tables.texts(summary, "mean", "problem", said.group(1));
    List<String> passed = Tables.texts(summary, "mean", "problem", said.group(2));
    assertThat(Double.valueOf(passer.get(passer.size() - 1)))
        .isLessThan(Double.valueOf(passed.get(passed.size() - 1)));
  }

  @Test
  void theBoxesAndTheSharesThatReachTheOptimumAreThoseOfTheRuns() {
    Findings findings =
        run(
            "type: circle-tsp, size: 12",
            "operators: [swap, reversal], search: annealing, runs: 9, evaluations: 600");
    double optimum = 24 * Math.sin(Math.PI / 12);
    Map<String, Figure> figures =
        findings.figures().stream().collect(Collectors.toMap(Figure::name, figure -> figure));

    for (String operator : List.of("swap", "reversal")) {
      double[] ends =
          findings.table("runs").rows().stream()
              .filter(row -> row.get(1).equals(operator) && row.get(3).equals(6L))
              .mapToDouble(row -> (Double) row.get(4))
              .sorted()
              .toArray();
      assertThat(values(figures.get("final-problem"), operator))
          .containsExactly(ends[0], ends[2], ends[4], ends[6], ends[8]);
      assertThat(values(figures.get("target-problem"), operator))
          .isSorted()
          .endsWith(Arrays.stream(ends).filter(end -> end < optimum + 1e-9).count() / 9.0);
    }
    assertThat(figures.get("target-problem").caption()).contains("the optimum");
    assertThat(figures.get("race-problem").lines().get(0).intercept())
        .isCloseTo(optimum, within(1e-9));
    assertThat(figures.get("best-tour-problem").marks()).hasSize(13);
  }

  private static List<Double> values(Figure figure, String series) {
    return figure.marks().stream()
        .filter(mark -> mark.series().equals(series))
        .map(Mark::y)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exact-match | paper | swap, rotation | That agrees with the prediction: the cost of problem follows absolute position",
        "kendall-tau | lee | scramble, rotation | was not expected to suit any class",
        "kendall-tau | paper | scramble, rotation | 'scramble did best on problem, but was not expected to suit its class, P-acyclic'"
      })
  void theSummarySetsTheRaceAgainstWhatEarlierStepsPredicted(
      String metric, String measured, String operators, String said) {
    Findings race =
        Experiments.run(
                """
                landscapes: {problem: {type: haystack, metric: %s, size: 10}}
                steps:
                  - {analysis: metric-pca, size: 7, samples: all, metrics: paper, operators: [%2$s], crossovers: []}
                  - {analysis: fdc, metrics: %3$s, samples: 2000}
                  - {id: race, analysis: operator-comparison, operators: [%2$s], runs: 5, generations: 100}
                """
                    .formatted(metric, operators, measured))
            .get("race");

    assertThat(race.sentences().get(1)).contains(said);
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
