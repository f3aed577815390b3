package io.permscape.study;

import static io.permscape.study.PublishedMeans.number;
import static io.permscape.study.PublishedMeans.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.permscape.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds examples/crossovers.yaml against reference figures, whose sources are named beside them.
 */
class CrossoverStudyTest {
  private static final Path REFERENCE =
      Cli.ROOT.resolve("runner/src/test/resources/io/permscape/study/crossovers");

  @Test
  void aReducedStudyMatchesThePublishedMeansAndThePrediction(@TempDir Path folder)
      throws IOException {
    String reduced =
        Files.readString(Cli.ROOT.resolve("examples/crossovers.yaml"))
            .replace("runs: 100", "runs: 20")
            .replace("generations: 10000", "generations: 100");
    Path experiment = Files.writeString(folder.resolve("study.yaml"), reduced);
    Path results = folder.resolve("results");
    Cli.Output output = Cli.run("run", experiment.toString(), "--out", results.toString());

    assertThat(output.exit()).as(output.err()).isZero();
    assertMatches(results, 195);
    assertThat(results.resolve("classes/crossover-inheritance.svg")).content().contains("upmx");
  }

  /** The property names the results folder of examples/crossovers.yaml. */
  @Test
  @EnabledIfSystemProperty(named = "permscape.study", matches = ".+")
  void theFullStudyMatchesThePublishedMeansAndThePrediction() throws IOException {
    double gap = assertMatches(Cli.ROOT.resolve(System.getProperty("permscape.study")), 325);
    System.out.printf(Locale.ROOT, "The largest gap of 325 means is %.2f standard errors.%n", gap);
  }

  /** Returns the largest gap of a mean. */
  private static double assertMatches(Path results, int means) throws IOException {
    List<NamedCsvRecord> expected = read(REFERENCE.resolve("inheritance.csv"));
    List<NamedCsvRecord> measured = read(results.resolve("classes/crossover-inheritance.csv"));
    assertThat(pairs(measured, "class")).isEqualTo(pairs(expected, "class"));
    for (int row = 0; row < expected.size(); row++) {
      for (String column : List.of("near_loss", "far_loss", "mixing")) {
        double value = number(expected.get(row), column);
        assertThat(number(measured.get(row), column))
            .as("%s of %s", column, expected.get(row).getFields())
            .isCloseTo(value, within(value > 1.5 ? 0.1 : 0.02));
      }
    }

    List<String> suited = pairs(where(expected, "suits", "yes"), "class");
    assertThat(pairs(read(results.resolve("classes/crossover-classes.csv")), "class"))
        .hasSize(36)
        .isEqualTo(suited);

    // Each haystack has the name of its anchor.
    List<NamedCsvRecord> predicted =
        measured.stream().filter(row -> suited.contains(pair(row, "class"))).toList();
    List<NamedCsvRecord> gains = read(results.resolve("crossovers/crossover-gains.csv"));
    assertThat(pairs(where(gains, "early_effect", "helps"), "landscape"))
        .containsExactlyInAnyOrderElementsOf(pairs(predicted, "metric"));

    return PublishedMeans.assertMatch(
        results.resolve("crossovers/summary.csv"), REFERENCE.resolve("study.csv"), means);
  }

  private static List<NamedCsvRecord> where(List<NamedCsvRecord> rows, String column, String is) {
    return rows.stream().filter(row -> row.getField(column).equals(is)).toList();
  }

  private static List<String> pairs(List<NamedCsvRecord> rows, String column) {
    return rows.stream().map(row -> pair(row, column)).toList();
  }

  private static String pair(NamedCsvRecord row, String column) {
    return row.getField("crossover") + " " + row.getField(column);
  }
}
