package io.permscape.analyses.optima;

import static io.permscape.api.Symmetry.REVERSAL;
import static io.permscape.api.Symmetry.ROTATION;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestOptimumTest {
  private record Plain(
      Metric.Kind kind,
      boolean ignoresLabels,
      Set<Symmetry> invariances,
      ToDoubleBiFunction<Permutation, Permutation> definition)
      implements Metric {
    @Override
    public double distance(Permutation a, Permutation b) {
      return definition.applyAsDouble(a, b);
    }
  }

  private static final List<Metric> METRICS =
      List.of(
          new Plain(Metric.Kind.METRIC, true, Set.of(), (a, b) -> displacement(a, b, 1)),
          new Plain(Metric.Kind.SEMI, true, Set.of(), (a, b) -> displacement(a, b, 2)),
          new Plain(Metric.Kind.METRIC, false, Set.of(), NearestOptimumTest::labelGaps),
          new Plain(Metric.Kind.PSEUDO, true, Set.of(REVERSAL), (a, b) -> edges(a, b, 0, true)),
          new Plain(Metric.Kind.PSEUDO, true, Set.of(ROTATION), (a, b) -> edges(a, b, 1, false)),
          new Plain(Metric.Kind.PSEUDO, true, Set.of(), (a, b) -> edges(a, b, 1, true)));

  private static double displacement(Permutation a, Permutation b, int power) {
    Permutation inB = b.inverse();
    return IntStream.range(0, a.size())
        .mapToDouble(i -> Math.pow(Math.abs(inB.get(a.get(i)) - i), power))
        .sum();
  }

  private static double labelGaps(Permutation a, Permutation b) {
    return IntStream.range(0, a.size()).map(i -> Math.abs(a.get(i) - b.get(i))).sum();
  }

  private static double edges(Permutation a, Permutation b, int closing, boolean undirected) {
    int n = a.size();
    Permutation inB = b.inverse();
    int missing = 0;
    for (int i = 0; i < n - 1 + closing; i++) {
      int x = inB.get(a.get(i));
      int y = inB.get(a.get((i + 1) % n));
      int ring = n + 1 - closing;
      missing += (x + 1) % ring == y || (undirected && (y + 1) % ring == x) ? 0 : 1;
    }
    return missing;
  }

  private static List<Permutation> everyEquivalent(Permutation p, Equivalents equivalents) {
    int n = p.size();
    List<Permutation> all = new ArrayList<>();
    for (int k = 0; k < (equivalents.rotations() ? n : 1); k++) {
      int shift = k;
      all.add(Permutation.of(IntStream.range(0, n).map(i -> p.get((i + shift) % n)).toArray()));
      if (equivalents.reversal()) {
        all.add(
            Permutation.of(
                IntStream.range(0, n).map(i -> p.get((n - 1 - i + shift) % n)).toArray()));
      }
    }
    return all;
  }

  private static double least(Metric metric, List<Permutation> from, List<Permutation> to) {
    return from.stream()
        .flatMapToDouble(a -> to.stream().mapToDouble(b -> metric.distance(a, b)))
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"false,false", "true,false", "false,true", "true,true"})
  void itsShortcutsGiveTheMinimumOverEveryEquivalent(boolean rotations, boolean reversal) {
    Equivalents equivalents = new Equivalents(rotations, reversal);
    SplittableRandom random = new SplittableRandom(1);
    for (int size : new int[] {1, 2, 3, 4, 7, 30}) {
      List<Permutation> optima =
          List.of(Permutation.random(size, random), Permutation.random(size, random));

      NearestOptimum nearest = new NearestOptimum(METRICS, optima, equivalents);
      double[] distances = new double[METRICS.size()];
      for (int trial = 0; trial < 60; trial++) {
        Permutation p = Permutation.random(size, random);
        nearest.measure(p, distances);
        assertThat(distances)
            .containsExactly(
                METRICS.stream()
                    .mapToDouble(m -> least(m, everyEquivalent(p, equivalents), optima))
                    .toArray());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"false,false", "true,false", "false,true", "true,true"})
  void equivalentsShareOneOfThemAsTheirRepresentative(boolean rotations, boolean reversal) {
    Equivalents equivalents = new Equivalents(rotations, reversal);
    SplittableRandom random = new SplittableRandom(2);
    for (int size = 1; size < 12; size++) {
      List<Permutation> all = everyEquivalent(Permutation.random(size, random), equivalents);
      assertThat(all.stream().map(equivalents::representative).distinct())
          .hasSize(1)
          .isSubsetOf(all);
    }
  }
}
