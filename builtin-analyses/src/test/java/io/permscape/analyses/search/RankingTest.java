package io.permscape.analyses.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.analyses.search.Ranking.Standing;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
  /** Returns runs that all have one cost after generation 1. */
  private static Curve curve(String operator, double start, double... ends) {
    return new Curve(
        operator, Arrays.stream(ends).mapToObj(end -> new double[] {start, end}).toList());
  }

  /**
   * The means are those of the runs published with Cicirello (2023),
   * doi:10.1007/s11036-022-02060-z.
   */
  @ParameterizedTest
  @CsvSource({
    "tsp, reversal three-opt block-move insertion block-swap swap, ''",
    "atsp, block-move insertion block-swap swap, three-opt cycle",
    "haystack-exact-match, swap, cycle",
    "haystack-kendall-tau, insertion swap scramble, cycle reversal block-move",
    "haystack-lee, insertion swap, cycle"
  })
  void thePublishedMeansGiveThePublishedRecommendations(
      String landscape, String recommended, String second) throws IOException {
    List<String[]> rows;
    try (InputStream in = getClass().getResourceAsStream("operator-comparison.csv")) {
      rows =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .map(line -> line.split(",", -1))
              .filter(row -> row[0].equals(landscape) && List.of("1", "1000").contains(row[2]))
              .toList();
    }
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < rows.size(); i += 2) {
      double start = Double.parseDouble(rows.get(i)[4]);
      curves.add(curve(rows.get(i)[1], start, Double.parseDouble(rows.get(i + 1)[4])));
    }

    Ranking ranking = Ranking.of(curves, 1, false);

    assertThat(names(ranking.with(Verdict.RECOMMENDED))).isEqualTo(recommended);
    assertThat(names(ranking.with(Verdict.SECOND))).isEqualTo(second);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "-1, true"})
  void aScoreIsTheShareOfTheBestOperatorsProgress(int sign, boolean maximised) {
    Ranking ranking =
        Ranking.of(
            List.of(
                curve("c", sign * 40, sign * -19),
                curve("b", sign * 50, sign * -20),
                curve("a", sign * 60, sign * -50),
                curve("d", sign * 50, sign * -32)),
            1,
            maximised);

    assertThat(names(ranking.standings())).isEqualTo("a d b c");
    assertThat(ranking.standings())
        .map(s -> s.score().value())
        .containsExactly(1.0, 0.82, 0.70, 0.69);
    assertThat(ranking.standings())
        .map(Standing::verdict)
        .containsExactly(Verdict.RECOMMENDED, Verdict.RECOMMENDED, Verdict.SECOND, Verdict.NO);
  }

  @Test
  void theIntervalOfAScoreCoversTheTrueScore19TimesIn20() {
    SplittableRandom random = new SplittableRandom(5);
    int covered = 0;
    for (int trial = 0; trial < 2000; trial++) {
      double[] instances = random.doubles(20, 0, 500).toArray();
      List<Curve> curves =
          Stream.of(100, 75)
              .map(
                  gain ->
                      new Curve(
                          "gain " + gain,
                          Arrays.stream(instances)
                              .mapToObj(
                                  x ->
                                      new double[] {
                                        random.nextGaussian(x, 10),
                                        random.nextGaussian(x - gain, 10)
                                      })
                              .toList()))
              .toList();
      Estimate score = Ranking.of(curves, 1, false).standings().get(1).score();
      covered += Math.abs(score.value() - 0.75) <= score.margin().orElseThrow() ? 1 : 0;
    }
    assertThat(covered / 2000.0).isCloseTo(0.95, within(0.02));
  }

  @Test
  void theTestsPairRunsByTheirInstanceAndAreCorrected() {
    Ranking ranking =
        Ranking.of(
            List.of(
                curve("best", 900, 100, 300, 500),
                curve("close", 900, 101, 302, 503),
                curve("erratic", 900, 80, 340, 500)),
            1,
            false);

    // With two degrees of freedom p = 1 - t / sqrt(t^2 + 2), and here t^2 = 12.
    double p = 1 - Math.sqrt(12.0 / 14);
    assertThat(ranking.best().p()).isEmpty();
    assertThat(ranking.standings().get(1).p()).hasValueCloseTo(p, within(1e-9));
    assertThat(ranking.standings().get(1).holmP()).hasValueCloseTo(2 * p, within(1e-9));
  }

  @Test
  void holmsCorrectionStepsDownAndNeverReordersOrPassesOne() {
    assertThat(Holm.adjust(new double[] {0.01, 0.04, 0.03, 0.005}))
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    assertThat(Holm.adjust(new double[] {0.7, 0.6})).containsExactly(1, 1);
  }

  @Test
  void withoutProgressBeyondRoundingAllOperatorsScoreOne() {
    Ranking ranking =
        Ranking.of(
            List.of(curve("a", 0.1 + 0.2, 0.3, 0.3), curve("b", 0.1 + 0.2, 0.1 + 0.2, 0.3)),
            1,
            false);

    assertThat(ranking.progressed()).isFalse();
    assertThat(ranking.standings()).map(s -> s.score().value()).containsExactly(1.0, 1.0);
  }

  @Test
  void ofTwoOperatorsAtTheOptimumTheQuickerComesFirst() {
    Curve slow = new Curve("slow", List.of(new double[] {9, 5, 0}));
    Curve quick = new Curve("quick", List.of(new double[] {10, 2, 0}));
    assertThat(names(Ranking.of(List.of(slow, quick), 2, false).standings()))
        .isEqualTo("quick slow");
  }

  private static String names(List<Standing> standings) {
    return String.join(" ", standings.stream().map(Standing::operator).toList());
  }
}
