package io.permscape.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/** Tests of random draws against their stated distribution. */
public final class ChiSquared {
  /** With about 300 comparisons, a right implementation fails one once in 3,000 seeds. */
  private static final double SIGNIFICANCE = 1e-6;

  private ChiSquared() {}

  /** Requires outcomes to come with the expected probabilities, and no others to come at all. */
  public static <T> void requireFit(
      String what, Map<T, Double> expected, int draws, Supplier<T> outcome) {
    Map<T, Integer> observed = new HashMap<>();
    for (int draw = 0; draw < draws; draw++) {
      observed.merge(outcome.get(), 1, Integer::sum);
    }
    assertThat(expected.keySet().containsAll(observed.keySet()))
        .as("%s has only its stated outcomes", what)
        .isTrue();
    if (expected.size() > 1) {
      double statistic = 0;
      for (Map.Entry<T, Double> cell : expected.entrySet()) {
        double mean = draws * cell.getValue();
        statistic += Math.pow(observed.getOrDefault(cell.getKey(), 0) - mean, 2) / mean;
      }
      assertThat(statistic).as(what).isLessThan(critical(expected.size() - 1));
    }
  }

  /** Requires each count to be that of an independent event with chance u in each draw. */
  public static void requireChance(int[] counts, int draws, double u) {
    double statistic =
        Arrays.stream(counts)
            .mapToDouble(count -> Math.pow(count - draws * u, 2) / (draws * u * (1 - u)))
            .sum();
    assertThat(statistic).isLessThan(critical(counts.length));
  }

  private static double critical(int degreesOfFreedom) {
    return new ChiSquaredDistribution(degreesOfFreedom)
        .inverseCumulativeProbability(1 - SIGNIFICANCE);
  }
}
