package io.permscape.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DefinitionsTest {
  /** The sizes on both sides of each change of kernel. */
  private static final int[] SIZES = {2, 3, 9, 23, 24, 63, 64, 65, 100, 127, 128, 129, 257, 10};

  private final SplittableRandom random = new SplittableRandom(1);

  static Stream<String> names() {
    return Fixtures.defaults().map(Fixtures::name).filter(name -> !name.equals("reversal-edit"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyShortPermutationIsMeasuredAsDefined(String name) {
    Metric metric = Fixtures.metric(name);
    for (int n = 0; n <= 6; n++) {
      for (Permutation b : List.of(Permutation.identity(n), Permutation.random(n, random))) {
        for (Permutation a : Fixtures.all(n)) {
          assertAsDefined(name, metric, a, b);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void nearAndFarPairsAreMeasuredAsDefined(String name) {
    Metric metric = Fixtures.metric(name);
    for (int n : SIZES) {
      for (Permutation b : List.of(Permutation.identity(n), Permutation.random(n, random))) {
        MutablePermutation a = b.mutableCopy();
        for (int step = 0; step < 12; step++) {
          Fixtures.edit(a, random);
          assertAsDefined(name, metric, a, b);
        }
        assertAsDefined(name, metric, Permutation.random(n, random), b);
        assertAsDefined(name, metric, Fixtures.reversed(n), b);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void aChainOfPricedEditsEqualsFullEvaluationToTheLastBit(String name) {
    Metric metric = Fixtures.metric(name);
    for (int n : SIZES) {
      for (Permutation b : List.of(Permutation.identity(n), Permutation.random(n, random))) {
        PreparedMetric prepared = metric.prepare(b);
        MutablePermutation parent = b.mutableCopy();
        MutablePermutation child = b.mutableCopy();
        double distance = 0;
        for (int step = 0; step < 600; step++) {
          // Going home now and then keeps some edges and positions there to be broken.
          if (step % 20 == 0 && step < 300) {
            parent.setTo(b);
            distance = 0;
          }
          child.setTo(parent);
          Fixtures.edit(child, random);
          distance = prepared.distanceAfter(child.edit(), distance);
          assertEquals(
              metric.distance(child, b),
              distance,
              () -> "%s from %s to %s".formatted(child.edit().kind(), parent, child));
          parent.setTo(child);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theDeclaredMaximumIsTheGreatestDistance(String name) {
    Fixtures.assertMaximumIsReached(Fixtures.metric(name), 8);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theDeclaredKindIsTheStrongestThatHolds(String name) {
    Metric metric = Fixtures.metric(name);
    assertThat(metric.kind()).isEqualTo(Fixtures.observedKind(metric, 6));
  }

  @ParameterizedTest
  @MethodSource("names")
  void permutationsOfDifferentSizesAreRefused(String name) {
    Metric metric = Fixtures.metric(name);
    Permutation three = Permutation.identity(3);
    Permutation four = Permutation.identity(4);
    assertThatIllegalArgumentException().isThrownBy(() -> metric.distance(three, four));
    assertThatIllegalArgumentException().isThrownBy(() -> metric.distance(four, three));
    assertThatIllegalArgumentException().isThrownBy(() -> metric.prepare(four).distance(three));
  }

  private static void assertAsDefined(String name, Metric metric, Permutation a, Permutation b) {
    double expected = Definitions.distance(name, a, b);
    assertEquals(expected, metric.distance(a, b), () -> a + " to " + b);
    assertEquals(expected, metric.prepare(b).distance(a), () -> a + " to prepared " + b);
  }
}
