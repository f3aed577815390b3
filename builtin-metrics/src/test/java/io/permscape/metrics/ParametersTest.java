package io.permscape.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The metrics that take numbers: edit, k-cycle and weighted-kendall-tau. */
class ParametersTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"1,1,2", "1,3,2", "0.1,0.7,0.3", "2,0,1.5", "1,1,9", "1,2,1", "0,0,1", "1,1,0"})
  void editHonoursItsCosts(double insert, double delete, double change) {
    Metric metric = new EditDistance(insert, delete, change);
    for (int n : new int[] {1, 2, 3, 7, 30, 70}) {
      Permutation b = Permutation.random(n, random);
      MutablePermutation a = b.mutableCopy();
      for (int step = 0; step < 20; step++) {
        Fixtures.edit(a, random);
        assertThat(metric.distance(a, b))
            .isCloseTo(Definitions.edit(a, b, insert, delete, change), within(1e-9))
            .isEqualTo(metric.distance(b, a));
      }
    }
    assertThat(metric.kind()).isEqualTo(Fixtures.observedKind(metric, 4));
  }

  @ParameterizedTest
  @CsvSource({"1,1,2", "1,1,5", "1,2,1", "1,1,0.75", "3,3,1"})
  void editKnowsItsMaximumForCheapAndForDearChanges(double insert, double delete, double change) {
    Fixtures.assertMaximumIsReached(new EditDistance(insert, delete, change), 7);
  }

  @Test
  void editDeclaresNoMaximumForChangesInBetween() {
    assertThat(new EditDistance(1, 1, 1.5).maximum(5)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2, 9", "3, 5", "4, 3", "5, 3", "9, 2", "10, 1", "2147483647, 1"})
  void aCycleOfTenTakesFewerMovesAsKGrows(int k, double moves) {
    MutablePermutation rotated = Permutation.identity(10).mutableCopy();
    rotated.rotateLeft(1);
    assertThat(new KCycle(k).distance(rotated, Permutation.identity(10))).isEqualTo(moves);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void kCycleIsAMetricExactlyUpToFour(int k) {
    Metric metric = new KCycle(k);
    assertThat(metric.kind()).isEqualTo(Fixtures.observedKind(metric, 6));
    Fixtures.assertMaximumIsReached(metric, 7);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 8, 9, 100})
  void weightedKendallTauSumsTheProductsOfInvertedPairs(int n) {
    List<Double> weights = random.doubles(n).boxed().toList();
    Metric metric = new WeightedKendallTau(weights);
    for (int trial = 0; trial < 20; trial++) {
      Permutation a = Permutation.random(n, random);
      Permutation b = Permutation.random(n, random);
      Permutation inB = b.inverse();
      double expected = 0;
      for (int j = 0; j < n; j++) {
        for (int i = 0; i < j; i++) {
          if (inB.get(a.get(i)) > inB.get(a.get(j))) {
            expected += weights.get(a.get(i)) * weights.get(a.get(j));
          }
        }
      }
      assertThat(metric.distance(a, b))
          .isCloseTo(expected, within(1e-9))
          .isEqualTo(metric.distance(b, a));
    }
  }

  @Test
  void anElementOfNoWeightMovesForNothing() {
    Metric metric = new WeightedKendallTau(List.of(0.0, 1.0, 2.0));
    assertThat(metric.distance(Permutation.of(0, 1, 2), Permutation.of(1, 2, 0))).isZero();
    assertThat(metric.kind()).isEqualTo(Metric.Kind.PSEUDO);
  }

  @Test
  void thereMustBeOneWeightForEachElement() {
    Metric metric = new WeightedKendallTau(List.of(1.0, 2.0, 3.0));
    assertThat(metric.refusal(3)).isEmpty();
    assertThat(metric.refusal(4).orElseThrow()).contains("3 weights for 4 elements");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> metric.distance(Permutation.identity(2), Permutation.identity(2)));
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> new WeightedKendallTau(List.of()));
  }
}
