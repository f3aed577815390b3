package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.SharedData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The metrics and permutations that the tests share. */
final class Fixtures {
  private Fixtures() {}

  /** Shared data for one thread, which shows what was built. */
  static final class Store implements SharedData {
    final Map<Object, Object> values = new HashMap<>();

    @Override
    @SuppressWarnings("unchecked")
    public <T> T get(Object key, Supplier<T> builder) {
      if (!values.containsKey(key)) {
        values.put(key, builder.get());
      }
      return (T) values.get(key);
    }
  }

  /** Returns new instances of the metrics that need no parameter, with their defaults. */
  static Stream<Metric> defaults() {
    return Stream.of(
        new ExactMatch(),
        new Interchange(),
        new AcyclicEdge(),
        new CyclicEdge(),
        new RType(),
        new CyclicRType(),
        new KendallTau(),
        new Reinsertion(),
        new Deviation(),
        new SquaredDeviation(),
        new Lee(),
        new NormalizedDeviation(),
        new EditDistance(1, 1, 1),
        new ReversalEdit(new Store()),
        new BlockInterchange(),
        new CycleCount(),
        new CycleEdit(),
        new KCycle(3));
  }

  static String name(Metric metric) {
    return metric.getClass().getAnnotation(Extension.class).name();
  }

  static Metric metric(String name) {
    return defaults().filter(metric -> name(metric).equals(name)).findFirst().orElseThrow();
  }

  static Permutation reversed(int size) {
    return Permutation.of(IntStream.range(0, size).map(i -> size - 1 - i).toArray());
  }

  /** Returns every permutation of a size. */
  static List<Permutation> all(int size) {
    if (size == 0) {
      return List.of(Permutation.of());
    }
    List<Permutation> all = new ArrayList<>();
    for (Permutation rest : all(size - 1)) {
      for (int at = 0; at < size; at++) {
        int[] elements = new int[size];
        for (int i = 0; i < size; i++) {
          elements[i] = i == at ? size - 1 : rest.get(i < at ? i : i - 1);
        }
        all.add(Permutation.of(elements));
      }
    }
    return all;
  }
}
