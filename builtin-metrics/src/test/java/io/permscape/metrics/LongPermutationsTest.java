package io.permscape.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import java.util.Collections;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongPermutationsTest {
  private static final int N = 100_000;

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({
    "exact-match, 100000",
    "interchange, 50000",
    "acyclic-edge, 0",
    "cyclic-edge, 0",
    "r-type, 99999",
    "cyclic-r-type, 100000",
    "kendall-tau, 4999950000",
    "reinsertion, 99999",
    "deviation, 5000000000",
    "squared-deviation, 333333333300000",
    "lee, 2500000000",
    "normalized-deviation, 50000.50000500005",
    "edit, 100000",
    "block-interchange, 50000",
    "cycle-count, 50000",
    "cycle-edit, 2",
    "k-cycle, 50000"
  })
  void theReverseOfAHundredThousandIsAtItsClosedForm(String name, double expected) {
    Metric metric = Fixtures.metric(name);
    assertThat(metric.distance(Fixtures.reversed(N), Permutation.identity(N)))
        .isEqualTo(expected)
        .isLessThanOrEqualTo(metric.maximum(N).orElseThrow());
    assertThat(metric.effort(N)).isGreaterThanOrEqualTo(N);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"kendall-tau", "deviation", "squared-deviation", "lee", "normalized-deviation"})
  void pricedEditsDoNotOverflow(String name) {
    Metric metric = Fixtures.metric(name);
    Permutation reference = Permutation.random(N, random);
    PreparedMetric prepared = metric.prepare(reference);
    MutablePermutation child = reference.mutableCopy();
    child.reverse(0, N);
    double distance = prepared.distanceAfter(child.edit(), 0);
    for (int step = 0; step < 30; step++) {
      assertThat(distance).isEqualTo(metric.distance(child, reference));
      child.setTo(child.snapshot());
      Fixtures.edit(child, random);
      distance = prepared.distanceAfter(child.edit(), distance);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kendall-tau", "reinsertion"})
  void bitSetsOfManyWordsMatchTheDefinition(String name) {
    Metric metric = Fixtures.metric(name);
    Permutation identity = Permutation.identity(8300);
    MutablePermutation near = identity.mutableCopy();
    near.rotateLeft(8000);
    near.shuffle(4000, 4400, random);
    for (Permutation p : new Permutation[] {near, Permutation.random(8300, random)}) {
      assertThat(metric.distance(p, identity)).isEqualTo(Definitions.distance(name, p, identity));
    }
  }

  @Test
  void weightsOfTwoQuadrupleKendallTau() {
    Metric metric = new WeightedKendallTau(Collections.nCopies(N, 2.0));
    assertThat(metric.distance(Fixtures.reversed(N), Permutation.identity(N)))
        .isEqualTo(4 * 4_999_950_000.0);
  }

  @Test
  void squaredDeviationRefusesSizesBeyondItsSum() {
    Metric metric = new SquaredDeviation();
    assertThat(metric.refusal(2_000_000)).isEmpty();
    assertThat(metric.distance(Fixtures.reversed(2_000_000), Permutation.identity(2_000_000)))
        .isEqualTo((double) (1_999_999L * 2_000_000 * 2_000_001 / 3));
    assertThat(metric.refusal(2_000_001).orElseThrow()).contains("2000000");
  }
}
