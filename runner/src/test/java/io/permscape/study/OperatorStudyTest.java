package io.permscape.study;

import static io.permscape.study.PublishedMeans.number;
import static io.permscape.study.PublishedMeans.read;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.permscape.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the operator study against the runs published with Cicirello (2023),
 * doi:10.1007/s11036-022-02060-z.
 */
class OperatorStudyTest {
  private static final Path PUBLISHED =
      Cli.ROOT.resolve(
          "builtin-analyses/src/test/resources/io/permscape/analyses/race/operator-comparison.csv");

  private static final Map<String, List<String>> RECOMMENDED =
      Map.of(
          "tsp", List.of("reversal", "block-move", "three-opt", "insertion", "block-swap", "swap"),
          "atsp", List.of("block-move", "insertion", "block-swap", "swap"),
          "exact-match", List.of("swap"),
          "kendall-tau", List.of("insertion", "swap", "scramble"),
          "lee", List.of("insertion", "swap"));

  @Test
  void aReducedStudyMatchesThePublishedMeansAndRecommendations(@TempDir Path folder)
      throws IOException {
    Path experiment =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
            landscapes:
              tsp: {type: random-tsp, size: 100}
              atsp: {type: random-atsp, size: 100}
              exact-match: {type: haystack, metric: exact-match, size: 100}
              kendall-tau: {type: haystack, metric: kendall-tau, size: 100}
              lee: {type: haystack, metric: lee, size: 100}
            steps:
              - {id: operators, analysis: operator-comparison, operators: paper, runs: 20, generations: 1000}
            """);
    Path results = folder.resolve("results");
    Cli.Output output = Cli.run("run", experiment.toString(), "--out", results.toString());
    assertThat(output.exit()).as(output.err()).isZero();

    assertMeansMatch(results, 200);
    // Twenty runs cannot settle a score that lies next to the bound, but its interval must reach
    // the published side.
    for (NamedCsvRecord row : read(results.resolve("operators/ranking.csv"))) {
      if (publishedAsRecommended(row)) {
        assertThat(number(row, "score_high"))
            .as("%s", row.getFields())
            .isGreaterThanOrEqualTo(0.82);
      } else {
        assertThat(number(row, "score_low")).as("%s", row.getFields()).isLessThan(0.82);
      }
    }
  }

  /** The property names the results folder of examples/paper.yaml. */
  @Test
  @EnabledIfSystemProperty(named = "permscape.study", matches = ".+")
  void theFullStudyMatchesThePublishedMeansAndRecommendations() throws IOException {
    Path results = Cli.ROOT.resolve(System.getProperty("permscape.study"));

    double gap = assertMeansMatch(results, 250);
    System.out.printf(Locale.ROOT, "The largest gap of 250 means is %.2f standard errors.%n", gap);
    assertThat(read(results.resolve("operators/ranking.csv")))
        .hasSize(50)
        .allSatisfy(
            row ->
                assertThat(row.getField("verdict").equals("recommended"))
                    .isEqualTo(publishedAsRecommended(row)));
  }

  /** Returns the largest gap, in standard errors of the difference. */
  private static double assertMeansMatch(Path results, int means) throws IOException {
    Path summary = results.resolve("operators/summary.csv");
    assertThat(read(summary)).hasSize(means);
    return PublishedMeans.assertMatch(summary, PUBLISHED, means);
  }

  private static boolean publishedAsRecommended(NamedCsvRecord row) {
    return RECOMMENDED.get(row.getField("landscape")).contains(row.getField("operator"));
  }
}
