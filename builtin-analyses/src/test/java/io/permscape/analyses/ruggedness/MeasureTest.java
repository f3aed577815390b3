package io.permscape.analyses.ruggedness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.toolkit.statistics.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MeasureTest {
  private static List<Walk> walk(double epsilon, double... costs) {
    Walk.Recorder recorder =
        new Walk.Recorder(new Walk.Settings(costs.length - 1, 3, epsilon), costs[0]);
    Arrays.stream(costs).skip(1).forEach(recorder::stepTo);
    return Walk.readAll(List.of(recorder.toArray()), 3);
  }

  private static double value(Measure measure, List<Walk> walks) {
    return measure.estimate(walks).value();
  }

  @Test
  void aShortWalkHasTheValuesOfTheDefinitions() {
    // The codes are up, up, flat, up, down: one pair of equal codes, and three different others.
    List<Walk> walk = walk(0, 0, 1, 3, 3, 4, -2);
    assertThat(value(Measure.RATE_OF_CHANGE, walk)).isEqualTo(10 / 5.0);
    assertThat(value(Measure.NEUTRALITY, walk)).isEqualTo(1 / 5.0);
    assertThat(value(Measure.PARTIAL_INFORMATION, walk)).isEqualTo(2 / 5.0);
    assertThat(value(Measure.INFORMATION_STABILITY, walk)).isEqualTo(6);
    assertThat(value(Measure.INFORMATION_CONTENT, walk))
        .isCloseTo(0.75 * Math.log(4) / Math.log(6), within(1e-12));
    assertThat(value(Measure.DENSITY_BASIN, walk))
        .isCloseTo(0.25 * Math.log(4) / Math.log(3), within(1e-12));
  }

  @Test
  void anEpsilonAtTheStabilityFlattensTheCodesButLeavesNeutralityAlone() {
    List<Walk> walk = walk(6, 0, 1, 3, 3, 4, -2);
    assertThat(value(Measure.INFORMATION_CONTENT, walk)).isZero();
    assertThat(value(Measure.PARTIAL_INFORMATION, walk)).isZero();
    assertThat(value(Measure.NEUTRALITY, walk)).isEqualTo(1 / 5.0);
  }

  @Test
  void roundingErrorIsNoChange() {
    assertThat(value(Measure.NEUTRALITY, walk(0, 0.3, 0.1 + 0.2, 0.3, 0.3))).isEqualTo(1);
  }

  @Test
  void theIntervalsOfAnAutoregressiveSeriesCoverItsAutocorrelationNineteenTimesInTwenty() {
    SplittableRandom random = new SplittableRandom(1);
    int covered = 0;
    for (int trial = 0; trial < 600; trial++) {
      List<Walk> walks = new ArrayList<>();
      for (int k = 0; k < 10; k++) {
        double[] costs = new double[200];
        costs[0] = random.nextGaussian();
        for (int t = 1; t < costs.length; t++) {
          costs[t] = 0.8 * costs[t - 1] + 0.6 * random.nextGaussian();
        }
        walks.addAll(walk(0, costs));
      }
      Interval r = Measure.autocorrelation(walks, 3);
      covered += r.low() < 0.512 && 0.512 < r.high() ? 1 : 0;
    }
    assertThat(covered / 600.0).isCloseTo(0.95, within(0.035));
  }
}
