package io.permscape.study;

import static io.permscape.study.Tables.number;
import static io.permscape.study.Tables.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Findings;
import io.permscape.api.Table;
import io.permscape.testing.Experiments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuggednessTest {
  private static Findings walk(String landscape, String operator) {
    return Experiments.run(
            "{seed: 42, landscapes: {l: {%s}}, steps: [{id: s, analysis: ruggedness, operators: [%s], lags: 5}]}"
                .formatted(landscape, operator))
        .get("s");
  }

  /**
   * Requires a narrow interval, and the known value within twice its reach: four standard errors.
   */
  private static void assertWithinSamplingError(Findings findings, String measure, double known) {
    Table table = findings.table("intervals");
    String[] row = {"l", table.text(0, "operator"), measure};
    double width = number(table, "high", row) - number(table, "low", row);
    assertThat(width).isLessThan(0.01);
    assertThat(number(table, "value", row)).as(measure).isCloseTo(known, within(width));
  }

  @Test
  void aSymmetricTourUnderSwapHasTheKnownAutocorrelation() {
    assertWithinSamplingError(walk("type: random-tsp, size: 30", "swap"), "r1", 1 - 4 / 30.0);
    assertWithinSamplingError(walk("type: circle-tsp, size: 20", "swap"), "r1", 1 - 4 / 20.0);
  }

  @Test
  void aSymmetricTourUnderTwoChangeDecaysExponentiallyAtTheKnownRate() {
    Findings findings = walk("type: random-tsp, size: 30", "two-change");
    double r = 1 - 2.0 * 29 / (30 * 27);
    assertWithinSamplingError(findings, "r1", r);
    Table decay = findings.table("autocorrelation");
    assertThat(decay.number(4, "r"))
        .isCloseTo(Math.pow(r, 5), within(decay.number(4, "high") - decay.number(4, "low")));
    Table table = findings.table("ruggedness");
    double measured = table.number(0, "r1");
    assertThat(table.number(0, "correlation_length"))
        .isCloseTo(-1 / Math.log(measured), within(1e-9));
    assertThat(table.number(0, "coefficient")).isCloseTo(1 / (1 - measured), within(1e-9));
  }

  @Test
  void anExactMatchHaystackUnderSwapHasTheKnownAutocorrelation() {
    assertWithinSamplingError(
        walk("type: haystack, metric: exact-match, size: 20", "swap"), "r1", 1 - 2 / 19.0);
  }

  @Test
  void aQuadraticAssignmentUnderSwapHasItsCoefficientWithinTheKnownBounds(@TempDir Path folder)
      throws IOException {
    // Whole rows of large flows add a linear part, which moves it well inside both bounds.
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("12\n");
    for (int row = 0; row < 24; row++) {
      int base = random.nextInt(30);
      random.ints(12, base, base + 50).forEach(value -> text.append(value).append(' '));
      text.append('\n');
    }
    Path file = Files.writeString(folder.resolve("plant.dat"), text);
    Table table = walk("type: instance, file: '%s'".formatted(file), "swap").table("ruggedness");
    assertThat(table.number(0, "coefficient")).isBetween(11 / 4.0, 11 / 2.0);
  }

  @Test
  void independentRandomCostsHaveTheKnownInformationMeasures() {
    Findings findings = walk("type: circle-tsp, size: 30", "{type: uniform-scramble, u: 1}");
    assertWithinSamplingError(findings, "information_content", 0.4088);
    assertWithinSamplingError(findings, "density_basin", 0.5436);
    assertWithinSamplingError(findings, "partial_information", 2 / 3.0);
  }

  @Test
  void adjacentSwapAlwaysChangesKendallTauByOne() {
    Table table =
        walk("type: haystack, metric: kendall-tau, size: 20", "adjacent-swap").table("ruggedness");
    assertThat(table.number(0, "rate_of_change")).isEqualTo(1);
    assertThat(table.number(0, "information_stability")).isEqualTo(1);
    assertThat(table.number(0, "neutrality")).isZero();
  }

  @Test
  void aMoveThatATourDoesNotFeelIsCalledFlatAndHasNoCorrelationLength() {
    Findings findings = walk("type: circle-tsp, size: 10", "rotation");
    assertThat(findings.sentences()).singleElement().asString().contains("flat under rotation");
    assertThat(texts(findings.table("ruggedness"), "correlation_length")).containsExactly("");
  }

  @Test
  void aConstantLandscapeHasNoAutocorrelation() {
    Table table = walk("type: circle-tsp, size: 3", "swap").table("ruggedness");
    assertThat(table.text(0, "r1")).isEmpty();
    assertThat(table.number(0, "neutrality")).isEqualTo(1);
  }

  @Test
  void twoElementsAlternatePerfectly() {
    Table table = walk("type: haystack, metric: exact-match, size: 2", "swap").table("ruggedness");
    assertThat(table.number(0, "r1")).isCloseTo(-1, within(1e-12));
    assertThat(table.number(0, "partial_information")).isEqualTo(1);
  }

  /** Each changes two edges, so r(1) is 1 - 2/n or so for both; but adjacent swaps often undo. */
  @Test
  void operatorsWithinTheNoiseShareTheLeadAndTheLongLagsAreToldApart() {
    String sentence =
        Experiments.run(
                "{seed: 42, landscapes: {l: {type: random-tsp, size: 50}}, steps: [{id: s, analysis: ruggedness, operators: [adjacent-swap, reversal, scramble], length: 3000}]}")
            .get("s")
            .sentences()
            .get(0);

    assertThat(sentence.split("It is most rugged", -1)[0])
        .contains("adjacent-swap", "reversal", "cannot tell apart");
    assertThat(sentence)
        .contains(
            "most rugged under scramble",
            "Over 30 moves, costs stay most alike under adjacent-swap");
  }

  @Test
  void oneWalkNamesNoSmoothestOperator() {
    assertThat(
            Experiments.run(
                    "{landscapes: {l: {type: random-tsp, size: 20}}, steps: [{id: s, analysis: ruggedness, operators: [swap, reversal], walks: 1}]}")
                .get("s")
                .sentences())
        .singleElement()
        .asString()
        .contains("cannot tell which is smoothest");
  }
}
