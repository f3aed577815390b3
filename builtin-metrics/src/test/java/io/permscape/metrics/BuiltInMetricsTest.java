package io.permscape.metrics;

import static io.permscape.api.Symmetry.REVERSAL;
import static io.permscape.api.Symmetry.ROTATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import com.sun.management.ThreadMXBean;
import io.permscape.api.Extension;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.Plugin;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Symmetry;
import io.permscape.testkit.InMemorySharedData;
import io.permscape.testkit.MetricContract;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInMetricsTest {
  @Test
  void theGroupPaperHasThePapersOrder() {
    assertThat(
            ServiceLoader.load(Plugin.class).findFirst().orElseThrow().extensions().stream()
                .map(type -> type.getAnnotation(Extension.class))
                .filter(extension -> List.of(extension.groups()).contains("paper"))
                .map(Extension::name))
        .containsExactly(
            "exact-match",
            "interchange",
            "acyclic-edge",
            "cyclic-edge",
            "r-type",
            "cyclic-r-type",
            "kendall-tau",
            "reinsertion",
            "deviation",
            "squared-deviation",
            "lee");
  }

  static Stream<String> names() {
    return Fixtures.defaults().map(Fixtures::name);
  }

  @TestFactory
  Stream<DynamicContainer> everyMetricKeepsTheContract() {
    InMemorySharedData store = new InMemorySharedData();
    return Stream.concat(
        names()
            .filter(name -> !name.equals("reversal-edit"))
            .map(name -> contract(name, () -> Fixtures.metric(name))),
        Stream.of(
            contract("reversal-edit", () -> new ReversalEdit(store)),
            contract("operator-edit", () -> new OperatorEdit(FewestMovesTest.TO_FRONT, store)),
            contract("edit with costs", () -> new EditDistance(0.1, 0.7, 0.3)),
            contract("k-cycle with k = 5", () -> new KCycle(5)),
            contract(
                "weighted-kendall-tau", () -> new WeightedKendallTau(List.of(0.3, 2.0, 1.1, 7.0))),
            contract("normalized", () -> new Normalized(new CyclicEdge())),
            contract("over reversal", () -> new Minimized(new CyclicRType(), List.of(REVERSAL))),
            contract(
                "over rotation",
                () -> new Minimized(new Brief(new AcyclicEdge()), List.of(ROTATION))),
            contract(
                "over both",
                () -> new Minimized(new Brief(new KendallTau()), List.of(ROTATION, REVERSAL)))));
  }

  @ParameterizedTest
  @MethodSource("names")
  void repeatedCallsAllocateNothing(String name) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Metric metric = Fixtures.metric(name);
    int n = metric.refusal(200).isEmpty() ? 200 : 6;
    Permutation reference = Permutation.random(n, new SplittableRandom(1));
    Permutation parent = Permutation.identity(n);
    MutablePermutation child = parent.mutableCopy();
    child.reverse(1, 5);
    PreparedMetric prepared = metric.prepare(reference);
    double before = metric.distance(parent, reference);
    int calls = 2000;
    long start = threads.getCurrentThreadAllocatedBytes();
    for (int call = 0; call < calls; call++) {
      metric.distance(child, reference);
      prepared.distance(child);
      prepared.distanceAfter(child.edit(), before);
    }
    // The least object has 16 bytes; linking and compiling allocate a little, once.
    assertThat(threads.getCurrentThreadAllocatedBytes() - start).isLessThan(16L * calls);
  }

  /** A metric kept to short permutations, where trying every pair of rotations is quick. */
  private record Brief(Metric metric) implements Metric {
    @Override
    public double distance(Permutation a, Permutation b) {
      return metric.distance(a, b);
    }

    @Override
    public Set<Symmetry> invariances() {
      return metric.invariances();
    }

    @Override
    public Optional<String> refusal(int size) {
      return size <= 7 ? Optional.empty() : Optional.of("it is kept short");
    }
  }

  private static DynamicContainer contract(String title, Supplier<Metric> factory) {
    MetricContract contract =
        new MetricContract() {
          @Override
          protected Metric metric() {
            return factory.get();
          }
        };
    return dynamicContainer(title, contract.keepsTheMetricContract());
  }
}
