package io.permscape.study;

import static io.permscape.study.Tables.numbers;
import static io.permscape.study.Tables.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Findings;
import io.permscape.api.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitnessCloudTest {
  @TempDir Path folder;

  private Findings cloud(String problem, String parameters) throws IOException {
    return SmallProblems.run(problem, folder, "analysis: fitness-cloud, " + parameters);
  }

  @ParameterizedTest
  @CsvSource({
    "Q, swap, 5040, 404021, 587090, 492645.2857, 26722.5051, 0.487862, 0.5",
    "T, two-change, 2520, 1797, 5845, 3768.8571, 708.2998, 0.65, 0.5",
    "L, insertion, 5040, 51, 75, 63, 4.0415, 0.603175, 0.439947"
  })
  void allPointsGiveTheEnumeratedValuesAndASampleEstimatesThem(
      String problem,
      String operator,
      int points,
      int lowest,
      int highest,
      double mean,
      double sd,
      double slope,
      double evolvability)
      throws IOException {
    Findings all = cloud(problem, "samples: all, operators: [%s]".formatted(operator));
    Findings some = cloud(problem, "samples: 1000, operators: [%s]".formatted(operator));

    assertThat(
            Stream.of("points", "lowest", "highest", "mean", "sd")
                .mapToDouble(c -> all.table("density").number(0, c))
                .toArray())
        .containsExactly(new double[] {points, lowest, highest, mean, sd}, within(5e-5));
    assertThat(Arrays.stream(numbers(all.table("histogram"), "points")).sum()).isEqualTo(points);
    Table exact = all.table("fitness-cloud");
    assertThat(exact.number(0, "slope")).isCloseTo(slope, within(5e-7));
    assertThat(exact.number(0, "evolvability")).isCloseTo(evolvability, within(5e-7));
    assertThat(exact.text(0, "slope_low")).isEmpty();
    assertEstimates(some.table("density"), "mean", mean);
    assertEstimates(some.table("fitness-cloud"), "slope", slope);
    assertEstimates(some.table("fitness-cloud"), "evolvability", evolvability);
  }

  @ParameterizedTest
  @CsvSource({"Q, swap", "T, two-change"})
  void theEnumeratedCloudsHaveNoNegativeSlopeAndTheCaveatIsGiven(String problem, String operator)
      throws IOException {
    Findings findings = cloud(problem, "samples: all, operators: [%s]".formatted(operator));

    assertThat(findings.table("fitness-cloud").number(0, "nsc_mean")).isZero();
    assertThat(findings.table("fitness-cloud").number(0, "nsc_best")).isZero();
    assertThat(findings.notes()).anyMatch(note -> note.contains("least number of points in a bin"));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 12, 40})
  void underTwoChangeTheMeanNeighbourOfATourLiesOnTheKnownLine(int n) throws IOException {
    Table table =
        cloud("type: random-tsp, size: " + n, "samples: 200, operators: [two-change]")
            .table("fitness-cloud");

    assertThat(table.number(0, "slope")).isCloseTo(1 - 2.0 * (n - 1) / (n * (n - 3)), within(1e-9));
    assertThat(table.number(0, "nsc_mean")).isZero();
  }

  @Test
  void independentCostsGiveALevelCloudAndTheMomentsOfAUniformDistribution() throws IOException {
    Findings findings =
        cloud("type: independent, size: 12", "samples: 5000, operators: [swap], neighbours: 20");

    assertThat(findings.table("fitness-cloud").text(0, "neighbourhood")).isEqualTo("sampled");
    assertEstimates(findings.table("fitness-cloud"), "slope", 0);
    assertThat(findings.table("density").number(0, "skewness")).isCloseTo(0, within(0.1));
    assertThat(findings.table("density").number(0, "kurtosis")).isCloseTo(1.8, within(0.07));
  }

  @Test
  void haystacksHaveTheKnownDensities() throws IOException {
    Table exactMatch = haystack("exact-match").table("density");
    Findings kendall = haystack("kendall-tau");

    // Up to the order n, the fixed points have the moments of Poisson's distribution of mean 1.
    assertThat(
            Stream.of("mean", "sd", "skewness", "kurtosis")
                .mapToDouble(c -> exactMatch.number(0, c))
                .toArray())
        .containsExactly(new double[] {5, 1, -1, 4}, within(1e-12));
    assertThat(kendall.table("density").number(0, "mean")).isEqualTo(6 * 5 / 4.0);
    assertThat(kendall.table("density").number(0, "sd"))
        .isCloseTo(Math.sqrt(6 * 5 * 17 / 72.0), within(1e-12));
    assertThat(numbers(kendall.table("histogram"), "points"))
        .containsExactly(1, 5, 14, 29, 49, 71, 90, 101, 101, 90, 71, 49, 29, 14, 5, 1);
    assertThat(haystack("interchange").table("density").number(0, "mean"))
        .isCloseTo(6 - 2.45, within(1e-12));
  }

  private Findings haystack(String metric) throws IOException {
    return cloud("type: haystack, size: 6, metric: " + metric, "operators: []");
  }

  @Test
  void aFlatLandscapeIsCalledFlatAndHasEmptyCells() throws IOException {
    Findings findings = cloud("type: circle-tsp, size: 3", "samples: 10");

    assertThat(findings.sentences()).singleElement().asString().contains("is flat");
    assertThat(texts(findings.table("fitness-cloud"), "slope")).containsOnly("");
  }

  @Test
  void allPointsOfALargeLandscapeAreRefused() {
    assertThatThrownBy(() -> cloud("type: independent, size: 10", "samples: all"))
        .hasMessageContainingAll("at most 9 elements", "give a number of samples");
  }

  /** Requires the known value within twice the reach of the interval: four standard errors. */
  private static void assertEstimates(Table table, String column, double known) {
    double width = table.number(0, column + "_high") - table.number(0, column + "_low");
    assertThat(table.number(0, column)).as(column).isCloseTo(known, within(width + 1e-9));
  }
}
