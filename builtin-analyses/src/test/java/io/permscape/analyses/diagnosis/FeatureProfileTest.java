package io.permscape.analyses.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.analyses.ProblemClass;
import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class FeatureProfileTest {
  /** Fits 100,000 rows of independent standard normal values, after an edit that relates them. */
  private static FeatureProfile fit(Consumer<double[]> relate) {
    SplittableRandom random = new SplittableRandom(4);
    Moments moments = new Moments(Pairs.VARIABLES);
    double[] row = new double[Pairs.VARIABLES];
    for (int pair = 0; pair < 100_000; pair++) {
      Arrays.setAll(row, i -> random.nextGaussian());
      relate.accept(row);
      moments.add(row);
    }
    return FeatureProfile.of(moments);
  }

  @Test
  void independentFeaturesShareByTheirVarianceAndANegativeOneGetsNothing() {
    FeatureProfile profile = fit(row -> row[Pairs.CHANGE] += 2 * row[0] + row[2] - 2 * row[4]);

    assertThat(profile.explained()).isCloseTo(5.0 / 10, within(0.01));
    assertThat(profile.shares().stream().mapToDouble(share -> share).toArray())
        .containsExactly(new double[] {0.8, 0, 0.2, 0, 0}, within(0.01));
  }

  @Test
  void aFeatureThatOnlyFollowsTheTrueOneGetsNoShare() {
    FeatureProfile profile =
        fit(
            row -> {
              row[2] += 3 * row[1];
              row[Pairs.CHANGE] += 3 * row[1];
            });
    assertThat(profile.share(ProblemClass.R_UNDIRECTED)).isCloseTo(1, within(0.02));
  }

  @Test
  void equalAndConstantAnchorsDoNotBreakTheFit() {
    FeatureProfile profile =
        fit(
            row -> {
              row[0] = 7;
              row[2] = row[1];
              row[Pairs.CHANGE] += row[1];
            });
    assertThat(profile.explained()).isCloseTo(0.5, within(0.01));
  }
}
