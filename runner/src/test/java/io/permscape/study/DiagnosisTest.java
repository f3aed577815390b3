package io.permscape.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Table;
import io.permscape.testing.Cli;
import io.permscape.testing.Experiments;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
  private static final String CLASS_ONLY = "operators: [swap], budget: 0.001";

  /** A made-up tour of 50 cities, in which 15% of the edges cost 999999. */
  private static final String FORBIDDEN_EDGES =
      "type: instance, file: '%s'"
          .formatted(
              Cli.ROOT.resolve("runner/src/test/resources/io/permscape/study/forbidden-edges.csv"));

  /** Costs with no structure. */
  @Extension(name = "white-noise", description = "An independent cost for each permutation")
  public record WhiteNoise(
      @Param(description = "Elements", defaultValue = "40") int size,
      @Param(description = "Picks the costs", defaultValue = "0") long seed)
      implements Landscape {
    @Override
    public double cost(Permutation p) {
      return new SplittableRandom((seed << 32) + p.hashCode()).nextDouble();
    }
  }

  /** Another problem in another unit, from another zero. */
  @Extension(name = "rescaled", description = "Scales and shifts the costs")
  public record Rescaled(
      @Param(description = "The problem") Landscape of,
      @Param(description = "The factor") double scale,
      @Param(description = "The offset") double shift)
      implements Landscape {
    @Override
    public int size() {
      return of.size();
    }

    @Override
    public double cost(Permutation p) {
      return shift + scale * of.cost(p);
    }
  }

  /** A third party's operator. */
  @Extension(name = "flip", description = "Reverses a segment")
  public record Flip() implements MutationOperator {
    @Override
    public void mutate(MutablePermutation p, RandomGenerator random) {
      int from = random.nextInt(p.size() - 1);
      p.reverse(from, random.nextInt(from + 2, p.size() + 1));
    }
  }

  private static Findings diagnose(String landscape, String settings, Class<?>... extensions) {
    String yaml =
        """
        landscapes:
          problem: {%s}
        steps:
          - {id: diagnosis, analysis: diagnosis, %s}
        """;
    return Experiments.run(yaml.formatted(landscape, settings), extensions).get("diagnosis");
  }

  private static String instance(String file) {
    Path path = Cli.ROOT.resolve("../shared/instances").resolve(file);
    assumeTrue(Files.exists(path), "the public benchmark files are not beside the checkout");
    return "type: instance, file: '" + path + "'";
  }

  @ParameterizedTest
  @CsvSource({
    "exact-match, A", "interchange, A",
    "acyclic-edge, R-undirected", "cyclic-edge, R-undirected",
    "r-type, R-directed", "cyclic-r-type, R-directed",
    "kendall-tau, P-acyclic", "reinsertion, P-acyclic",
    "deviation, P-acyclic", "squared-deviation, P-acyclic",
    "lee, P-cyclic"
  })
  void aHaystackHasTheClassOfItsMetric(String metric, String expected) {
    Table table =
        diagnose("type: haystack, size: 30, metric: " + metric, CLASS_ONLY).table("diagnosis");

    assertThat(table.text(0, "class")).isEqualTo(expected);
    assertThat(table.text(0, "certainty")).isEqualTo("clear");
  }

  @Test
  void aPluginsOperatorEntersTheRaceAndCannotMoveTheEvidence() {
    String tour = "type: random-tsp, size: 30";
    Findings findings = diagnose(tour, "operators: [scramble, plugins], budget: 0.05", Flip.class);

    assertThat(findings.table("diagnosis").columns())
        .containsExactly(
            "landscape", "class", "metric", "operator", "runner_up", "certainty", "race");
    assertThat(findings.table("diagnosis").rows().get(0))
        .containsExactly(
            "problem", "R-undirected", "cyclic-edge", "flip", "R-directed", "clear", "agrees");
    assertThat(String.join(" ", findings.sentences()))
        .contains("driven by adjacency", "use flip", "predicts that flip");
    assertThat(findings.table("evidence").rows())
        .isEqualTo(diagnose(tour, CLASS_ONLY).table("evidence").rows());
  }

  @Test
  void aWinnerThatTheClassDoesNotPredictIsReportedAsADisagreement() {
    // On twelve elements a scramble is short, so it does far better than its footprint says.
    Findings findings =
        diagnose(
            "type: haystack, metric: kendall-tau, size: 12",
            "operators: [scramble, cycle], budget: 0.05");

    assertThat(findings.table("diagnosis").text(0, "race")).isEqualTo("disagrees");
    assertThat(String.join(" ", findings.sentences()))
        .contains("predicts that cycle should do well, but not the winner, scramble");
  }

  @Test
  void costsWithNoStructureAreUnclassified() {
    Findings findings = diagnose("type: white-noise", CLASS_ONLY, WhiteNoise.class);

    assertThat(findings.table("diagnosis").rows().get(0))
        .containsExactly("problem", "unclassified", "", "swap", "", "mixed", "");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void randomCostsOnFewElementsAreUnclassifiedAndHaveNoProfile(int size) {
    Findings findings =
        diagnose(
            "type: white-noise, seed: [1, 2, 3, 4, 5, 6], size: " + size,
            CLASS_ONLY,
            WhiteNoise.class);

    assertThat(Tables.texts(findings.table("diagnosis"), "class"))
        .hasSize(6)
        .containsOnly("unclassified");
    assertThat(Tables.texts(findings.table("profile"), "share")).containsOnly("");
  }

  @Test
  void penaltiesNeitherKeepTheSearchHotNorHideABadOperator() {
    Findings findings = diagnose(FORBIDDEN_EDGES, "");

    assertThat(findings.table("best").number(0, "cost")).isLessThan(6400);
    Table ranking = findings.table("ranking");
    assertThat(Tables.texts(ranking, "verdict", "problem", "adjacent-swap")).containsExactly("no");
    assertThat(Tables.number(ranking, "runs", "problem", "adjacent-swap"))
        .isLessThan(ranking.number(0, "runs"));
  }

  @Test
  void scalingAndShiftingEveryCostChangesNoVerdict() {
    String rescaled = "type: rescaled, of: {" + FORBIDDEN_EDGES + "}, ";
    List<List<String>> verdicts = new ArrayList<>();
    for (String change :
        List.of("scale: 1, shift: 0", "scale: 0.125, shift: -1e7", "scale: 1000, shift: 1e9")) {
      Table ranking =
          diagnose(rescaled + change, "operators: paper, budget: 0.1", Rescaled.class)
              .table("ranking");
      verdicts.add(ranking.rows().stream().map(row -> row.get(1) + " " + row.get(3)).toList());
    }
    assertThat(verdicts).containsOnly(verdicts.get(0));
  }

  @Test
  void aProblemThatManyOperatorsSolveIsRacedInShorterRuns() {
    String bakery =
        "type: instance, file: '" + Cli.ROOT.resolve("examples/instances/bakery.txt") + "'";
    Findings findings = diagnose(bakery, "");

    assertThat(findings.notes()).anyMatch(note -> note.startsWith("problem is easy"));
    assertThat(Tables.texts(findings.table("ranking"), "verdict"))
        .filteredOn("recommended"::equals)
        .hasSizeBetween(1, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "exact-match, A, 1",
    "cyclic-edge, R-undirected, 1",
    "cyclic-r-type, R-directed, 1",
    "kendall-tau, P-acyclic, 0.83",
    "lee, P-cyclic, 1"
  })
  void theProfileOfAnAnchorsHaystackIsItsOwnClass(String metric, String owner, double share) {
    Table profile =
        diagnose("type: haystack, size: 30, metric: " + metric, CLASS_ONLY).table("profile");

    assertThat(Tables.number(profile, "share", "problem", owner)).isCloseTo(share, within(0.05));
    assertThat(profile.number(0, "explained")).isBetween(0.79, 1.0);
  }

  @ParameterizedTest
  @CsvSource({
    "tsplib/att48.tsp, R-undirected, 1, 1, 0.86, 0.96",
    "atsp/ftv33.atsp, R-directed, 0.26, 0.33, 0.85, 0.94",
    "atsp/ftv64.atsp, R-undirected, 0.67, 0.74, 0.85, 0.94",
    "atsp/ft70.atsp, R-directed, 0.6, 0.6, 0.92, 0.92",
    "atsp/ry48p.atsp, R-undirected, 0.97, 0.97, 0.88, 0.88",
    "qaplib/nug30.dat, A, 0.58, 1, 0.44, 0.76",
    "lolib/N-be75eec, P-acyclic, 0.85, 0.98, 0.88, 0.95"
  })
  void aPublicInstanceHasTheProfileOfItsKind(
      String file, String owner, double least, double most, double leastR2, double mostR2) {
    Table profile = diagnose(instance(file), CLASS_ONLY).table("profile");

    assertThat(Tables.number(profile, "share", "problem", owner))
        .isBetween(least - 0.05, most + 0.05);
    assertThat(profile.number(0, "explained")).isBetween(leastR2 - 0.05, mostR2 + 0.05);
  }

  @Test
  void aLargeTourGetsFarLongerRunsForItsBestSolutionUnlessTheEvaluationsAreCapped() {
    String tour = "type: random-tsp, size: 1200";
    String settings = "operators: [reversal], budget: 0.02";
    double capped =
        diagnose(tour, settings + ", evaluations: 1000000000").table("best").number(0, "cost");

    assertThat(diagnose(tour, settings).table("best").number(0, "cost")).isLessThan(0.9 * capped);
  }

  @ParameterizedTest
  @CsvSource({"tsplib/berlin52.tsp, 7542", "tsplib/kroA100.tsp, 21282", "qaplib/nug30.dat, 6124"})
  void theBestSolutionIsWithinTwoPercentOfTheOptimum(String file, double optimum) {
    assertThat(diagnose(instance(file), "").table("best").number(0, "cost"))
        .isBetween(optimum, 1.02 * optimum);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random-tsp, size: 2", "random-tsp, size: 3", "circle-tsp, size: 3"})
  void aTourWithNoChoiceIsFlat(String type) {
    Findings findings = diagnose("type: " + type, "operators: [swap, two-change], budget: 0.001");

    assertThat(findings.table("diagnosis").rows().get(0))
        .containsExactly("problem", "flat", "", "", "", "clear", "");
    assertThat(findings.sentences()).singleElement().asString().startsWith("problem is flat");
  }

  @ParameterizedTest
  @CsvSource({
    "tsplib/gr24.tsp, '', R-undirected",
    "tsplib/att48.tsp, '', R-undirected",
    "tsplib/kroA100.tsp, '', R-undirected",
    "qaplib/nug30.dat, '', A",
    "qaplib/chr25a.dat, '', A",
    "qaplib/bur26a.dat, '', A",
    "qaplib/tai40a.dat, '', A",
    "qaplib/esc16f.dat, '', flat",
    "atsp/ft70.atsp, '', R-directed",
    "lolib/N-be75eec, '', P-acyclic",
    "flowshop/tai50_10.txt, ', index: 1', P-acyclic",
    "wt/wt40.txt, ', index: 5', P-acyclic"
  })
  void aPublicInstanceHasTheClassOfItsKind(String file, String index, String expected) {
    assertThat(diagnose(instance(file) + index, CLASS_ONLY).table("diagnosis").text(0, "class"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"tsplib/berlin52.tsp, reversal", "qaplib/nug30.dat, swap"})
  void theRaceOnAPublicInstanceIsWonByTheOperatorOfItsKind(String file, String winner) {
    Table table = diagnose(instance(file), "operators: paper, budget: 0.2").table("diagnosis");

    assertThat(table.text(0, "operator")).isEqualTo(winner);
    assertThat(table.text(0, "race")).isEqualTo("agrees");
  }
}
