package io.permscape.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShuffleTest {
  private final RandomGenerator random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"2, 2", "3, 6", "4, 24", "5, 120", "6, 720", "7, 5040"})
  void everyOrderIsEquallyLikely(int size, int orders) {
    Map<Permutation, Integer> counts = new HashMap<>();
    for (int draw = 0; draw < 150_000; draw++) {
      counts.merge(Permutation.random(size, random), 1, Integer::sum);
    }
    assertThat(counts.size()).isEqualTo(orders);
    requireEven(counts.values().stream().mapToInt(count -> count).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 100, 256, 300})
  void theFirstMiddleAndLastElementsLandAnywhereEquallyOften(int size) {
    int[] elements = {0, size / 2, size - 1};
    int[][] counts = new int[elements.length][size];
    for (int draw = 0; draw < 15_000; draw++) {
      Permutation positions = Permutation.random(size, random).inverse();
      for (int k = 0; k < elements.length; k++) {
        counts[k][positions.get(elements[k])]++;
      }
    }
    Arrays.stream(counts).forEach(ShuffleTest::requireEven);
  }

  @Test
  void aWordThatWouldFavourOneOrderIsDrawnAnew() {
    // 720 does not divide a power of two, and the word 0 is one of those left over.
    PrimitiveIterator.OfLong words = LongStream.of(0, -1).iterator();
    assertThat(Permutation.random(6, words::nextLong)).isEqualTo(Permutation.identity(6));
  }

  private static void requireEven(int[] counts) {
    double mean = Arrays.stream(counts).average().orElseThrow();
    double statistic =
        Arrays.stream(counts).mapToDouble(count -> Math.pow(count - mean, 2) / mean).sum();
    assertThat(statistic)
        .isLessThan(
            new ChiSquaredDistribution(counts.length - 1).inverseCumulativeProbability(1 - 1e-6));
  }
}
