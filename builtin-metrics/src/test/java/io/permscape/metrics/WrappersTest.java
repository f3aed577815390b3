package io.permscape.metrics;

import static io.permscape.api.Symmetry.REVERSAL;
import static io.permscape.api.Symmetry.ROTATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Symmetry;
import io.permscape.testkit.InMemorySharedData;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WrappersTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(strings = {"exact-match", "kendall-tau", "acyclic-edge", "cyclic-r-type"})
  void minimizedIsTheLeastDistanceBetweenAnyImages(String name) {
    Metric inner = Fixtures.metric(name);
    for (var over : List.of(List.of(ROTATION), List.of(REVERSAL), List.of(REVERSAL, ROTATION))) {
      Metric metric = new Minimized(inner, over);
      for (int trial = 0; trial < 80; trial++) {
        Permutation a = Permutation.random(1 + trial % 9, random);
        Permutation b = Permutation.random(a.size(), random);
        double least =
            images(a, over).stream()
                .flatMap(x -> images(b, over).stream().map(y -> inner.distance(x, y)))
                .min(Double::compare)
                .orElseThrow();
        assertThat(metric.distance(a, b)).isEqualTo(least);
      }
    }
  }

  @Test
  void minimizingOverWhatAMetricIgnoresChangesNothing() {
    Metric inner = new CyclicEdge();
    Metric metric = new Minimized(inner, List.of(ROTATION));
    assertThat(metric.kind()).isEqualTo(inner.kind());
    assertThat(metric.maximum(9)).isEqualTo(inner.maximum(9));
    assertThat(metric.invariances()).containsExactly(ROTATION, REVERSAL);
    assertThat(metric.refusal(100_000)).isEmpty();
  }

  @Test
  void minimizedRefusesTooManyRotationsAndNoSymmetryAtAll() {
    assertThat(new Minimized(new Lee(), List.of(ROTATION)).refusal(1001).orElseThrow())
        .contains("up to 1000");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> new Minimized(new Lee(), List.of()));
  }

  @Test
  void wrappersPassOnARefusal() {
    Metric inner = new ReversalEdit(new InMemorySharedData());
    assertThat(new Minimized(inner, List.of(REVERSAL)).refusal(11))
        .isPresent()
        .isEqualTo(inner.refusal(11))
        .isEqualTo(new Normalized(inner).refusal(11));
  }

  @Test
  void normalizedDividesByTheMaximumAtEachSize() {
    Metric metric = new Normalized(new KendallTau());
    assertThat(metric.distance(Permutation.of(1, 0, 2, 3, 4), Permutation.identity(5)))
        .isEqualTo(0.1);
    assertThat(metric.distance(Fixtures.reversed(9), Permutation.identity(9))).isEqualTo(1);
    assertThat(metric.distance(Permutation.of(0), Permutation.of(0))).isZero();
    Fixtures.assertMaximumIsReached(metric, 5);
  }

  @Test
  void normalizedRefusesAMetricWithNoMaximum() {
    Metric metric = new Normalized((a, b) -> a.equals(b) ? 0 : 1);
    assertThat(metric.refusal(5).orElseThrow()).contains("no maximum");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> metric.distance(Permutation.of(0, 1), Permutation.of(1, 0)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"kendall-tau", "normalized-deviation"})
  void normalizedDoesNotDriftOverAMillionEdits(String name) {
    Metric metric = new Normalized(Fixtures.metric(name));
    Permutation reference = Permutation.random(14, random);
    PreparedMetric prepared = metric.prepare(reference);
    MutablePermutation parent = reference.mutableCopy();
    MutablePermutation child = reference.mutableCopy();
    double distance = 0;
    for (int step = 0; step < 1_000_000; step++) {
      child.setTo(parent);
      child.swap(random.nextInt(14), random.nextInt(14));
      distance = prepared.distanceAfter(child.edit(), distance);
      parent.setTo(child);
    }
    assertThat(distance).isEqualTo(metric.distance(parent, reference));
  }

  private static List<Permutation> images(Permutation p, List<Symmetry> over) {
    int n = p.size();
    List<Permutation> images = new ArrayList<>();
    for (int shift : IntStream.range(0, over.contains(ROTATION) ? n : 1).toArray()) {
      images.add(Permutation.of(IntStream.range(0, n).map(i -> p.get((shift + i) % n)).toArray()));
      if (over.contains(REVERSAL)) {
        images.add(
            Permutation.of(
                IntStream.range(0, n).map(i -> p.get((shift + n - 1 - i) % n)).toArray()));
      }
    }
    return images;
  }
}
