package io.permscape.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Extension;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.testkit.InMemorySharedData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The metrics and permutations that the tests share. */
final class Fixtures {
  private Fixtures() {}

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
        new ReversalEdit(new InMemorySharedData()),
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

  /** Makes a random edit of any kind, often short and often at an end. */
  static void edit(MutablePermutation p, RandomGenerator random) {
    int n = p.size();
    if (n < 2) {
      return;
    }
    int length = 2 + random.nextInt(random.nextBoolean() ? n - 1 : Math.min(n - 1, 6));
    int from = random.nextInt(4) == 0 ? 0 : random.nextInt(n - length + 1);
    int to = random.nextInt(6) == 0 ? n : from + length;
    int cut = random.nextInt(from + 1, to);
    switch (random.nextInt(10)) {
      case 0 -> p.swap(from, to - 1);
      case 1 -> p.reverse(from, to);
      case 2 -> p.insert(from, to - 1);
      case 3 -> p.insert(to - 1, from);
      case 4 -> p.exchangeBlocks(from, cut, cut, to);
      case 5 -> p.exchangeBlocks(from, cut, random.nextInt(cut, to), to);
      case 6 -> p.shuffle(from, to, random);
      case 7 -> p.cycle(Permutation.random(n, random).toArray(), length);
      case 8 ->
          p.shuffle(IntStream.range(cut, cut + length).map(i -> i % n).toArray(), length, random);
      default -> p.swap(from, from);
    }
  }

  /** Holds the maximum to the greatest distance from the identity, at each size up to one. */
  static void assertMaximumIsReached(Metric metric, int largest) {
    for (int n = 0; n <= largest; n++) {
      PreparedMetric toIdentity = metric.prepare(Permutation.identity(n));
      assertThat(metric.maximum(n))
          .as("size %s", n)
          .hasValue(all(n).stream().mapToDouble(toIdentity::distance).max().orElseThrow());
    }
  }

  /** Tries every triangle of a metric that ignores labels, for which one corner can be fixed. */
  static Metric.Kind observedKind(Metric metric, int size) {
    List<Permutation> all = all(size);
    double[] home = all.stream().mapToDouble(metric.prepare(all.get(0))::distance).toArray();
    boolean separates = Arrays.stream(home).skip(1).allMatch(distance -> distance > 0);
    for (int i = 0; i < home.length; i++) {
      for (int j = 0; j < home.length; j++) {
        if (home[i] > home[j] + metric.distance(all.get(i), all.get(j)) + 1e-9) {
          return separates ? Metric.Kind.SEMI : Metric.Kind.DISSIMILARITY;
        }
      }
    }
    return separates ? Metric.Kind.METRIC : Metric.Kind.PSEUDO;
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
