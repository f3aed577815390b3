package io.permscape.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.Table;
import io.permscape.testing.Cli;
import io.permscape.testing.Experiments;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
  private static final String CLASS_ONLY = "operators: [swap], budget: 0.001";

  /** Costs with no structure. */
  @Extension(name = "white-noise", description = "An independent cost for each permutation")
  public record WhiteNoise() implements Landscape {
    @Override
    public int size() {
      return 40;
    }

    @Override
    public double cost(Permutation p) {
      return new SplittableRandom(p.hashCode()).nextDouble();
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
        .contains("driven by adjacency", "use flip", "predicts flip");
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
        .contains("predicts cycle, but not the winner, scramble");
  }

  @Test
  void costsWithNoStructureAreUnclassified() {
    Findings findings = diagnose("type: white-noise", CLASS_ONLY, WhiteNoise.class);

    assertThat(findings.table("diagnosis").rows().get(0))
        .containsExactly("problem", "unclassified", "", "swap", "", "mixed", "");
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
