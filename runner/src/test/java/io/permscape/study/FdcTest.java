package io.permscape.study;

import static io.permscape.study.Tables.number;
import static io.permscape.study.Tables.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.permscape.api.Extension;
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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FdcTest {
  @TempDir Path folder;

  private static Findings fdc(String landscapes, String parameters) {
    return Experiments.run(
            "{seed: 42, landscapes: {%s}, steps: [{id: s, analysis: fdc, %s}]}"
                .formatted(landscapes, parameters),
            FourNeedles.class)
        .get("s");
  }

  @Test
  void itGivesThePapersTableAndMarksEachLandscapesBestMetric() {
    Table actual =
        fdc(
                """
                L1: {type: circle-tsp, size: 20},
                L2: {type: circle-atsp, size: 20},
                L3: {type: haystack, metric: exact-match, size: 10, noise: 0.5},
                L4: {type: haystack, metric: kendall-tau, size: 10, noise: 0.5},
                L5: {type: haystack, metric: lee, size: 10, noise: 0.5}""",
                "metrics: paper, samples: 100000")
            .table("fdc");
    Table paper = Tables.published("fdc");
    assertThat(actual.rows()).hasSameSizeAs(paper.rows());
    for (int row = 0; row < paper.rows().size(); row++) {
      String landscape = paper.text(row, "landscape");
      String metric = paper.text(row, "metric");
      assertThat(number(actual, "fdc", landscape, metric))
          .as("%s under %s", landscape, metric)
          .isCloseTo(paper.number(row, "fdc"), within(0.02))
          .isStrictlyBetween(actual.number(row, "low"), actual.number(row, "high"));
    }
    assertThat(
            IntStream.range(0, 55).filter(actual::isMarked).mapToObj(r -> actual.text(r, "metric")))
        .containsExactly("cyclic-edge", "cyclic-r-type", "exact-match", "kendall-tau", "lee");
    assertThat(texts(actual, "reference")).containsOnly("optimum");
  }

  @Test
  void furtherMetricsChangeNoDigitOfTheOthers() {
    String ring = "ring: {type: circle-tsp, size: 30}";
    assertThat(fdc(ring, "metrics: paper, samples: 6000").table("fdc").rows())
        .containsAll(fdc(ring, "metrics: [cyclic-edge], samples: 6000").table("fdc").rows());
  }

  /**
   * Each pair in the file's own order gains 1, so the value is 28 less the Kendall tau distance.
   */
  @Test
  void onAMaximisedInstanceTheBestFoundStandsInAndNearerIsStillBetter() throws IOException {
    StringBuilder matrix = new StringBuilder("8\n");
    for (int row = 0; row < 8; row++) {
      matrix.append("0 ".repeat(row + 1)).append("1 ".repeat(7 - row)).append('\n');
    }
    Path file = Files.writeString(folder.resolve("order.lop"), matrix);
    Findings findings =
        fdc(
            "order: {type: instance, file: '%s'}".formatted(file),
            "metrics: [kendall-tau], samples: 500");
    assertThat(findings.table("fdc").number(0, "fdc")).isCloseTo(1, within(1e-12));
    assertThat(findings.table("fdc").text(0, "reference")).isEqualTo("best-found");
    assertThat(findings.notes()).anyMatch(note -> note.contains("local search found, of cost 28"));
  }

  /** The ring's edges cost 1 and all others 2, so a tour costs 7 plus its cyclic edge distance. */
  @Test
  void aGivenSolutionStandsForItsEquivalents() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("ring.tsp"),
            """
            TYPE: TSP
            DIMENSION: 7
            EDGE_WEIGHT_TYPE: EXPLICIT
            EDGE_WEIGHT_FORMAT: UPPER_ROW
            EDGE_WEIGHT_SECTION
            1 2 2 2 2 1  1 2 2 2 2  1 2 2 2  1 2 2  1 2  1
            EOF
            """);
    Path tour =
        Files.writeString(
            folder.resolve("ring.tour"),
            "TYPE: TOUR\nDIMENSION: 7\nTOUR_SECTION\n3 2 1 7 6 5 4 -1\n");
    Findings findings =
        fdc(
            "ring: {type: instance, file: '%s', solution: '%s'}".formatted(file, tour),
            "metrics: [cyclic-edge], samples: 500");
    assertThat(findings.table("fdc").number(0, "fdc")).isCloseTo(1, within(1e-12));
    assertThat(findings.table("fdc").text(0, "reference")).isEqualTo("given");
  }

  /** A cost that is the distance to the nearest of four far-apart targets. */
  @Extension(name = "four-needles", description = "Has four optima")
  public record FourNeedles(@Param(description = "Solutions listed") int listed)
      implements Landscape {
    @Override
    public int size() {
      return 8;
    }

    @Override
    public double cost(Permutation p) {
      int[] matches = new int[8];
      for (int i = 0; i < 8; i++) {
        matches[(p.get(i) + 8 - i) % 8]++;
      }
      return 8 - Math.max(Math.max(matches[0], matches[2]), Math.max(matches[4], matches[6]));
    }

    /** The fifth is no optimum. */
    @Override
    public List<Permutation> optima() {
      return IntStream.of(0, 2, 4, 6, 1)
          .limit(listed)
          .mapToObj(
              shift -> Permutation.of(IntStream.range(0, 8).map(i -> (i + shift) % 8).toArray()))
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, It does not cover the search", "4, were not given", "5, worse than its best"})
  void theDistanceIsToTheNearestOfAllTiedSolutionsFoundOrGiven(int listed, String note) {
    Findings findings =
        fdc(
            "l: {type: four-needles, listed: %s}".formatted(listed),
            "metrics: [exact-match], samples: 500");

    assertThat(findings.table("fdc").number(0, "solutions")).isEqualTo(4);
    assertThat(findings.table("fdc").number(0, "fdc")).isCloseTo(1, within(1e-12));
    assertThat(findings.notes()).anyMatch(text -> text.contains(note));
  }

  @Test
  void nug12IsMeasuredToItsFourOptimaAndAPlateauIsCalledRough() {
    Path instances = Cli.ROOT.resolve("../shared/instances");
    assumeTrue(Files.exists(instances), "the public benchmark files are not beside the checkout");
    Findings findings =
        fdc(
            "nug: {type: instance, file: '%s'}, wt: {type: instance, file: '%s', index: 51}"
                .formatted(instances.resolve("qaplib/nug12.dat"), instances.resolve("wt/wt40.txt")),
            "metrics: [exact-match], samples: 50000");

    assertThat(number(findings.table("fdc"), "solutions", "nug")).isEqualTo(4);
    assertThat(number(findings.table("fdc"), "fdc", "nug")).isCloseTo(0.18, within(0.02));
    assertThat(findings.notes()).anyMatch(note -> note.contains("solutions of wt tie"));
  }

  @Test
  void metricsThatAgreeShareTheLeadAndFourSamplesProveNothing() {
    String needle = "l: {type: haystack, metric: deviation, size: 10}";
    String metrics = "metrics: [deviation, normalized-deviation, exact-match], samples: ";
    Findings many = fdc(needle, metrics + 1000);
    Findings few = fdc(needle, metrics + 4);

    assertThat(texts(many.table("fdc"), "best")).containsExactly("yes", "yes", "no");
    assertThat(many.sentences().get(0)).contains("cannot tell which is best");
    assertThat(few.table("fdc").number(0, "fdc")).isCloseTo(1, within(1e-12));
    assertThat(few.sentences().get(0)).contains("no clear guide");
  }

  @Test
  void aFlatLandscapeIsCalledFlatAndHasEmptyCells() {
    Findings findings =
        fdc("two: {type: random-tsp, size: 2}, three: {type: circle-tsp, size: 3}", "samples: 100");
    assertThat(texts(findings.table("fdc"), "fdc")).containsOnly("");
    assertThat(findings.sentences()).hasSize(2).allMatch(sentence -> sentence.contains("is flat"));
  }

  @Test
  void byDefaultAMetricThatWouldTakeHoursIsLeftOutWithANote() {
    Findings findings = fdc("ring: {type: circle-tsp, size: 3000}", "metrics: [edit]");
    assertThat(findings.table("fdc").rows()).isEmpty();
    assertThat(findings.notes()).singleElement().asString().contains("too slow", "edit");
  }
}
