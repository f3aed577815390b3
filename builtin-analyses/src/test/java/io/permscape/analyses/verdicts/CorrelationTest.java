package io.permscape.analyses.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Mark;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelationTest {
  private static Correlation of(String metric, double[] distances, double[] costs) {
    Moments moments = new Moments(2);
    Folds folds = new Folds();
    List<Mark> points = new ArrayList<>();
    for (int k = 0; k < costs.length; k++) {
      moments.add(distances[k], costs[k]);
      folds.add(k, distances[k], costs[k]);
      points.add(Mark.point("", distances[k], costs[k]));
    }
    return new Correlation(metric, moments, folds, points);
  }

  /** Of the shuffles of 1 to 5, one in 120 is in order; with one odd value in n, one in n. */
  @Test
  void aPerfectSampleIsAsSignificantAsTheShareOfItsShufflesThatArePerfect() {
    double[] rising = {1, 2, 3, 4, 5};
    assertThat(of("m", rising, rising).isClearlyPositive(5)).isTrue();
    assertThat(of("m", rising, rising).isClearlyPositive(7)).isFalse();

    double[] few = new double[19];
    double[] more = new double[21];
    few[0] = 1;
    more[0] = 1;
    assertThat(of("m", few, few).isClearlyPositive(1)).isFalse();
    assertThat(of("m", more, more).isClearlyPositive(1)).isTrue();
  }

  @Test
  void aPerfectSmallSampleIsNoSoleLeader() {
    double[] costs = {1, 2, 3, 4};

    assertThat(
            Correlation.leaders(
                List.of(of("a", new double[] {1, 3, 2, 4}, costs), of("b", costs, costs))))
        .extracting(Correlation::metric)
        .containsExactly("b", "a");
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 100, 1000})
  void ofEquallyGoodMetricsOneIsRarelyNamedAloneAndAUselessOneIsLeftBehind(int samples) {
    SplittableRandom random = new SplittableRandom(samples);
    int trials = 300;
    int alone = 0;
    int behind = 0;
    for (int trial = 0; trial < trials; trial++) {
      double[] costs = DoubleStream.generate(random::nextExponential).limit(samples).toArray();
      Supplier<double[]> noisy =
          () -> Arrays.stream(costs).map(c -> c + random.nextGaussian()).toArray();
      Correlation one = of("one", noisy.get(), costs);
      alone += 2 - Correlation.leaders(List.of(one, of("other", noisy.get(), costs))).size();
      Correlation useless = of("useless", random.doubles(samples).toArray(), costs);
      behind += Correlation.leaders(List.of(one, useless)).contains(useless) ? 0 : 1;
    }
    assertThat((double) alone / trials).isLessThan(0.05 + 3 * Math.sqrt(0.05 * 0.95 / trials));
    assertThat((double) behind / trials).isGreaterThan(samples < 100 ? 0.25 : 0.95);
  }

  @Test
  void aMetricNeverLeadsAScaledCopyOfItself() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 50; trial++) {
      double[] distances = random.ints(200, 0, 50).asDoubleStream().toArray();
      double[] costs = Arrays.stream(distances).map(d -> d + 30 * random.nextDouble()).toArray();
      double[] scaled = Arrays.stream(distances).map(d -> d / 49).toArray();

      assertThat(Correlation.leaders(List.of(of("a", distances, costs), of("b", scaled, costs))))
          .hasSize(2);
    }
  }
}
