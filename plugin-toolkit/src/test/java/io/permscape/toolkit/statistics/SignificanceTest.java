package io.permscape.toolkit.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignificanceTest {
  /** The paired differences of Student (1908), with the figures that R's t.test gives. */
  @Test
  void matchesStudentsSleepData() {
    double[] gains = {1.2, 2.4, 1.3, 1.3, 0.0, 1.0, 1.8, 0.8, 4.6, 1.4};
    assertThat(Significance.paired(gains, new double[10])).isCloseTo(0.002833, within(1e-6));
    assertThat(Interval.ofMean(gains).low()).isCloseTo(0.70011, within(1e-4));
    assertThat(Interval.ofMean(gains).high()).isCloseTo(2.45989, within(1e-4));
  }

  @Test
  void oneValueHasNoSpreadIntervalOrTest() {
    double[] one = {3};
    assertThat(Values.sd(one)).isNaN();
    assertThat(Interval.ofMean(one).hasBounds()).isFalse();
    assertThat(Significance.paired(one, new double[1])).isNaN();
  }

  @Test
  void equalValuesHaveExactlyThatMeanAndHugeOnesDoNotOverflow() {
    assertThat(Values.mean(new double[] {0.1, 0.1, 0.1})).isEqualTo(0.1);
    assertThat(Values.sd(new double[] {0.1, 0.1, 0.1})).isZero();
    assertThat(Values.sd(new double[] {1e200, 2e200, 3e200})).isCloseTo(1e200, within(1e186));
  }

  @ParameterizedTest
  @CsvSource({
    "5 5, 3 3, 0.5",
    "5 6 7, 4 5 6, 0.25",
    "0.3 1.3 7.3 9.3, 0.2 1.2 7.2 9.2, 0.125",
    "2 2 2 2 2 1, 1 1 1 1 1 1, 0.0625",
    "4 4 4, 4 4 4, 1",
    "0.30000000000000004 0.30000000000000004 0.30000000000000004, 0.3 0.3 0.3, 1"
  })
  void tiedDifferencesAreWorthNoMoreThanTheirSigns(String first, String second, double p) {
    assertThat(Significance.paired(numbers(first), numbers(second))).isCloseTo(p, within(1e-12));
  }

  @Test
  void theSignTestSumsTheBinomialTailsAndIgnoresZeros() {
    assertThat(Significance.signs(numbers("1 1 1 1 1 1 1 1 -9 -9 0")))
        .isCloseTo(2 * (1 + 10 + 45) / 1024.0, within(1e-12));
  }

  @Test
  void holmsCorrectionStepsDownAndNeverReordersOrPassesOne() {
    assertThat(Significance.holm(numbers("0.01 0.04 0.03 0.005")))
        .containsExactly(numbers("0.03 0.06 0.06 0.02"), within(1e-12));
    assertThat(Significance.holm(numbers("0.7 0.6"))).containsExactly(1, 1);
    assertThat(Significance.holm(numbers("NaN 0.01"))).containsExactly(Double.NaN, 0.02);
  }

  /** With three treatments p = exp(-Q / 2), where Q = 12 Σ R² / (N k (k + 1)) - 3 N (k + 1). */
  @Test
  void friedmansTestFollowsTheTextbookFormula() {
    List<double[]> ranks =
        Stream.of("1 2 3", "1 3 2", "2 1 3", "1 2 3").map(SignificanceTest::numbers).toList();
    assertThat(Significance.friedman(ranks))
        .isCloseTo(Math.exp(-(25 + 64 + 121 - 192) / 4.0 / 2), within(1e-12));
  }

  @Test
  void aBlockOfTiesChangesNothingInFriedmansTest() {
    double[] ranked = {1, 2, 3};
    double[] tied = {2, 2, 2};
    assertThat(Significance.friedman(List.of(ranked, ranked, tied)))
        .isCloseTo(Math.exp(-2), within(1e-12));
    assertThat(Significance.friedman(List.of(tied, tied))).isEqualTo(1);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
