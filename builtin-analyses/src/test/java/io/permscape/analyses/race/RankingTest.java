package io.permscape.analyses.race;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.analyses.race.Ranking.Standing;
import io.permscape.toolkit.statistics.Interval;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;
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

    Ranking ranking = byProgress(curves, 1, false);

    assertThat(names(ranking.with(Verdict.RECOMMENDED))).isEqualTo(recommended);
    assertThat(names(ranking.with(Verdict.SECOND))).isEqualTo(second);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "-1, true"})
  void aScoreIsTheShareOfTheBestOperatorsProgress(int sign, boolean maximised) {
    Ranking ranking =
        byProgress(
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
      Interval score = byProgress(curves, 1, false).standings().get(1).score();
      covered += score.low() <= 0.75 && 0.75 <= score.high() ? 1 : 0;
    }
    assertThat(covered / 2000.0).isCloseTo(0.95, within(0.02));
  }

  @Test
  void theTestsPairRunsByTheirInstanceAndAreCorrected() {
    Ranking ranking =
        byProgress(
            List.of(
                curve("best", 900, 100, 300, 500),
                curve("close", 900, 101, 302, 503),
                curve("erratic", 900, 80, 340, 500)),
            1,
            false);

    // With two degrees of freedom p = 1 - t / sqrt(t^2 + 2), and here t^2 = 12.
    double p = 1 - Math.sqrt(12.0 / 14);
    assertThat(ranking.best().p()).isNaN();
    assertThat(ranking.standings().get(1).p()).isCloseTo(p, within(1e-9));
    assertThat(ranking.standings().get(1).holmP()).isCloseTo(2 * p, within(1e-9));
  }

  @Test
  void withoutProgressBeyondRoundingAllOperatorsScoreOne() {
    Ranking ranking =
        byProgress(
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
    assertThat(names(byProgress(List.of(slow, quick), 2, false).standings()))
        .isEqualTo("quick slow");
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 200", "1, 0, 1e9", "1000, 0, 1e9", "0.001, -500, 200", "1, 1e9, 2e9"})
  void verdictsByFinalCostIgnoreTheUnitTheOffsetAndTheStart(
      double unit, double offset, double start) {
    double[][] ends = {
      {100, 104, 98, 102, 96, 101, 99, 103},
      {103, 99, 101, 100, 104, 97, 102, 105},
      {107, 103, 104, 104, 105, 106, 102, 105},
      {120, 125, 118, 122, 117, 119, 124, 121}
    };
    Curve[] curves = new Curve[ends.length];
    Arrays.setAll(
        curves,
        i -> curve("op" + i, start, Arrays.stream(ends[i]).map(c -> offset + unit * c).toArray()));

    assertThat(byFinalCost(false, curves).standings())
        .map(Standing::verdict)
        .containsExactly(Verdict.RECOMMENDED, Verdict.RECOMMENDED, Verdict.SECOND, Verdict.NO);
  }

  @Test
  void anOperatorCannotHideBehindTheVarianceOfItsOwnDisasters() {
    Standing erratic =
        byFinalCost(
                false,
                curve("steady", 9e6, 62, 63, 61, 64, 62),
                curve("erratic", 9e6, 190, 3e6, 180, 170, 200))
            .standings()
            .get(1);

    assertThat(erratic.p()).isGreaterThan(0.3);
    // Two of the 252 ways to deal ten runs to two operators separate them.
    assertThat(erratic.doubt()).isCloseTo(2.0 / 252, within(1e-12));
    assertThat(erratic.verdict()).isEqualTo(Verdict.NO);
  }

  @Test
  void onOneInstanceAFewRunsAreHeldAgainstAllOfTheBestOperators() {
    double[] many = IntStream.range(0, 20).mapToDouble(k -> k == 0 ? 40 : k).toArray();
    Standing few =
        byFinalCost(false, curve("a", 99, many), curve("b", 99, 30, 31, 32, 33, 900))
            .standings()
            .get(1);

    // U = 4 of 100 pairs, with the mean 50 and the variance 5 * 20 * 26 / 12.
    double z = (50 - 4 - 0.5) / Math.sqrt(5 * 20 * 26 / 12.0);
    assertThat(few.doubt()).isCloseTo(Erf.erfc(z / Math.sqrt(2)), within(1e-12));
    assertThat(few.p()).isGreaterThan(0.3);
  }

  @Test
  void aGapThatIsSureButTinyBesideTheSpreadIsStillRecommended() {
    SplittableRandom random = new SplittableRandom(1);
    double[] best = DoubleStream.generate(random::nextGaussian).limit(5000).toArray();
    double[] close =
        DoubleStream.generate(() -> random.nextGaussian(0.15, 1)).limit(5000).toArray();

    Standing second =
        byFinalCost(false, curve("a", 9, best), curve("b", 9, close)).standings().get(1);

    assertThat(second.isLevel()).isFalse();
    assertThat(second.verdict()).isEqualTo(Verdict.RECOMMENDED);
  }

  @Test
  void onAFamilyADroppedOperatorIsComparedOnTheInstancesThatItSaw() {
    Ranking ranking =
        byFinalCost(true, curve("dropped", 9000, 15, 25), curve("kept", 9000, 10, 20, 800, 900));

    assertThat(names(ranking.standings())).isEqualTo("kept dropped");
    assertThat(ranking.standings().get(1).gap()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "'10 11 12 10 11', '30 31 32 30 33', 'use a: its lead is significant'",
    "'10 14 12 10 11', '13 11 12 14 10', 'use a or b: the race cannot tell them apart'",
    "'10 10', '11 11', 'a did best, but the runs are too few to confirm its lead over b'",
    "'10', '11', 'a did best, but one run is too few to test the differences'"
  })
  void oneOperatorIsNamedAloneOnlyWithASignificantLead(String a, String b, String advice) {
    Function<String, double[]> read =
        costs -> Arrays.stream(costs.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    Ranking ranking =
        byFinalCost(false, curve("a", 99, read.apply(a)), curve("b", 99, read.apply(b)));
    assertThat(RaceSentences.advice(ranking)).isEqualTo(advice);
  }

  private static Ranking byProgress(List<Curve> curves, int scored, boolean maximised) {
    return Ranking.of(
        curves,
        IntStream.rangeClosed(0, scored).boxed().toList(),
        new Ranking.Rules(maximised ? -1 : 1, true, true));
  }

  private static Ranking byFinalCost(boolean family, Curve... curves) {
    return Ranking.of(List.of(curves), List.of(0, 1), new Ranking.Rules(1, false, family));
  }

  private static String names(List<Standing> standings) {
    return String.join(" ", standings.stream().map(Standing::operator).toList());
  }
}
