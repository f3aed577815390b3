package io.permscape.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Findings;
import io.permscape.api.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispersionTest {
  @TempDir Path folder;

  private Findings disperse(String problem, String parameters) throws IOException {
    return SmallProblems.run(problem, folder, "analysis: dispersion, " + parameters);
  }

  @Test
  void theHundredBestAssignmentsHaveTheEnumeratedMeanDistance() throws IOException {
    Findings findings = disperse("Q", "metrics: [exact-match], samples: all");

    Table table = findings.table("dispersion");
    assertThat(table.number(0, "points")).isEqualTo(100);
    assertThat(table.number(0, "threshold")).isEqualTo(439015);
    assertThat(table.number(0, "distance")).isEqualTo(27691 / 4950.0);
    assertThat(table.number(0, "baseline")).isCloseTo(6 * 5040 / 5039.0, within(1e-12));
    assertThat(table.text(0, "low")).isEmpty();
    assertThat(findings.sentences().get(0)).contains("closer together", "exact-match (0.932)");
  }

  @Test
  void onAMaximisedProblemTheBestAreTheHighestWithAllTheirTies() throws IOException {
    Table table = disperse("L", "metrics: [exact-match], quantiles: [0.001]").table("dispersion");

    assertThat(table.number(0, "threshold")).isEqualTo(75);
    assertThat(table.number(0, "points")).isEqualTo(7);
  }

  @Test
  void theBaselineIsTheKnownDistanceBetweenUniformPermutations() throws IOException {
    Table table =
        disperse(
                "type: independent, size: 12",
                "metrics: [exact-match, kendall-tau, interchange], quantiles: [0.02], samples: 500")
            .table("dispersion");

    // The distances of the 124,750 pairs are uncorrelated, and their deviations at most 7.3.
    double harmonic = IntStream.rangeClosed(1, 12).mapToDouble(k -> 1.0 / k).sum();
    assertThat(table.number(0, "baseline")).isCloseTo(11, within(0.012));
    assertThat(table.number(1, "baseline")).isCloseTo(33, within(0.083));
    assertThat(table.number(2, "baseline")).isCloseTo(12 - harmonic, within(0.015));
  }

  @Test
  void goodToursShareEdgesHoweverTheyAreWritten() throws IOException {
    Findings findings =
        disperse("type: random-tsp, size: 12", "metrics: [cyclic-edge], quantiles: [0.02]");

    assertThat(findings.table("dispersion").number(0, "high")).isLessThan(1);
    assertThat(findings.sentences().get(0)).contains("below 1 under cyclic-edge");
  }

  @Test
  void independentCostsAreRarelySaidToCluster() throws IOException {
    int claims = 0;
    for (int draw = 0; draw < 40; draw++) {
      Findings findings =
          disperse(
              "type: independent, size: 12, draw: " + draw,
              "metrics: [exact-match, kendall-tau], samples: 200, quantiles: [0.2]");
      claims += findings.sentences().get(0).contains("not clearly closer") ? 0 : 1;
    }
    assertThat(claims).isLessThanOrEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "'type: circle-tsp, size: 3', no dispersion to tell",
    "'type: independent, size: 12', too few to tell"
  })
  void whatCannotBeJudgedGetsNoVerdict(String problem, String words) throws IOException {
    assertThat(disperse(problem, "metrics: [exact-match], samples: 20").sentences())
        .singleElement()
        .asString()
        .contains(words);
  }
}
