package io.permscape.searches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class ZigguratTest {
  @Test
  void drawsAreNormalFromTailToTail() {
    int draws = 10_000_000;
    int bins = 90; // a tenth wide; the outermost hold all beyond 4.4
    RandomGenerator random = new SplittableRandom(1);
    int[] counts = new int[bins];
    for (int draw = 0; draw < draws; draw++) {
      int bin = (int) Math.floor(10 * Ziggurat.normal(random)) + bins / 2;
      counts[Math.max(0, Math.min(bins - 1, bin))]++;
    }

    NormalDistribution normal = new NormalDistribution();
    double statistic = 0;
    double below = 0;
    for (int bin = 0; bin < bins; bin++) {
      double upTo = bin == bins - 1 ? 1 : normal.cumulativeProbability((bin + 1 - bins / 2) / 10.0);
      double expected = draws * (upTo - below);
      statistic += Math.pow(counts[bin] - expected, 2) / expected;
      below = upTo;
    }
    assertThat(statistic)
        .isLessThan(new ChiSquaredDistribution(bins - 1).inverseCumulativeProbability(1 - 1e-6));
  }
}
