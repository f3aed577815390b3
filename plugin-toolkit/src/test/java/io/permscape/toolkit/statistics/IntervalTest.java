package io.permscape.toolkit.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class IntervalTest {
  private static final List<Double> VALUES = List.of(1.0, 2.0, 3.0, 4.0, 5.0);

  /** Student's table gives 2.7764 for four degrees of freedom. */
  private static final double MARGIN = 2.7764 * Math.sqrt(2.5 / 5);

  @Test
  void aMeanHasStudentsInterval() {
    Moments moments = new Moments(1);
    VALUES.forEach(moments::add);
    assertThat(Interval.ofMean(moments, 0).low()).isCloseTo(3 - MARGIN, within(1e-4));
  }

  @Test
  void theJackknifeOfAMeanIsStudentsInterval() {
    Interval interval =
        Interval.byJackknife(
            VALUES, some -> some.stream().mapToDouble(x -> x).average().orElseThrow());
    assertThat(interval.value()).isEqualTo(3);
    assertThat(interval.high()).isCloseTo(3 + MARGIN, within(1e-4));
  }

  @Test
  void fishersIntervalCoversTheTrueCorrelationNineteenTimesInTwenty() {
    SplittableRandom random = new SplittableRandom(1);
    int covered = 0;
    for (int trial = 0; trial < 4000; trial++) {
      Moments moments = new Moments(2);
      for (int k = 0; k < 30; k++) {
        double x = random.nextGaussian();
        moments.add(x, 0.6 * x + 0.8 * random.nextGaussian());
      }
      Interval interval = Interval.ofCorrelation(moments);
      covered += interval.low() < 0.6 && 0.6 < interval.high() ? 1 : 0;
    }
    assertThat(covered / 4000.0).isCloseTo(0.95, within(0.014));
  }

  @Test
  void aPerfectCorrelationHasAnIntervalOfOnePoint() {
    Moments moments = new Moments(2);
    VALUES.forEach(x -> moments.add(x, x));
    assertThat(Interval.ofCorrelation(moments)).isEqualTo(new Interval(1, 1, 1));
  }

  @Test
  void whatIsUndefinedBecomesEmptyCells() {
    Moments moments = new Moments(2);
    moments.add(7, 1);
    assertThat(Interval.ofMean(moments, 0).cells()).containsExactly(7.0, "", "");
    assertThat(Interval.ofCorrelation(moments).cells()).containsExactly("", "", "");
  }
}
