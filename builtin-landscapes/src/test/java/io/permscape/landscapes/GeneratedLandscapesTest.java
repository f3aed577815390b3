package io.permscape.landscapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Edit;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Symmetry;
import io.permscape.testkit.LandscapeContract;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class GeneratedLandscapesTest {
  /** Counts the positions that differ. */
  private static class Moved implements Metric {
    @Override
    public double distance(Permutation a, Permutation b) {
      return (double) IntStream.range(0, a.size()).filter(i -> a.get(i) != b.get(i)).count();
    }
  }

  /** Counts the edges of one ring that the other lacks. */
  private static final class LostEdges implements Metric {
    @Override
    public double distance(Permutation a, Permutation b) {
      Permutation where = b.inverse();
      int n = a.size();
      return (double)
          IntStream.range(0, n)
              .map(i -> Math.abs(where.get(a.get(i)) - where.get(a.get((i + 1) % n))))
              .filter(gap -> gap != 1 && gap != n - 1)
              .count();
    }

    @Override
    public Set<Symmetry> invariances() {
      return Set.of(Symmetry.ROTATION, Symmetry.REVERSAL);
    }
  }

  private static List<Permutation> all(int size) {
    List<Permutation> all = new ArrayList<>(List.of(Permutation.identity(size)));
    for (int last = 1; last < size; last++) {
      for (Permutation p : List.copyOf(all)) {
        for (int other = 0; other < last; other++) {
          MutablePermutation next = p.mutableCopy();
          next.swap(other, last);
          all.add(next.snapshot());
        }
      }
    }
    return all;
  }

  @Nested
  class CircleTspTest extends LandscapeContract {
    @Override
    protected Landscape landscape() {
      return new CircleTsp(20);
    }

    @Test
    void itsOptimaAreThe2nToursOfThePolygon() {
      Landscape circle = new CircleTsp(7);
      double optimal = circle.optimalCost().orElseThrow();
      assertThat(optimal).isCloseTo(14 * Math.sin(Math.PI / 7), within(1e-12));
      assertThat(all(7).stream().filter(p -> circle.cost(p) <= optimal)).hasSize(14);
    }
  }

  @Nested
  class CircleAtspTest extends LandscapeContract {
    @Override
    protected Landscape landscape() {
      return new CircleAtsp(20);
    }

    @Test
    void backwardEdgesCostTwoExceptTheClosingOne() {
      Landscape circle = new CircleAtsp(6);
      assertThat(circle.cost(Permutation.of(0, 2, 1, 3, 4, 5)))
          .isCloseTo(2 * Math.sqrt(3) + 2 + 3, within(1e-12));
      assertThat(circle.cost(Permutation.of(5, 4, 3, 2, 1, 0))).isCloseTo(5 * 2 + 1, within(1e-12));
      assertThat(all(6).stream().filter(p -> circle.cost(p) <= 6 + 1e-9)).hasSize(6);
    }
  }

  @Nested
  class RandomTspTest extends LandscapeContract {
    @Override
    protected Landscape landscape() {
      return new RandomTsp(100);
    }

    @Test
    void itsEdgesAreUniformFrom1To1000() {
      Random random = new Random(1);
      Landscape family = new RandomTsp(2);
      DoubleSummaryStatistics edges =
          IntStream.range(0, 40_000)
              .mapToDouble(k -> family.instance(random).cost(Permutation.identity(2)) / 2)
              .summaryStatistics();
      assertThat(edges.getMin()).isEqualTo(1);
      assertThat(edges.getMax()).isEqualTo(1000);
      assertThat(edges.getAverage()).isCloseTo(500.5, within(4 * 1000 / Math.sqrt(12 * 40_000)));
    }
  }

  @Nested
  class RandomAtspTest extends LandscapeContract {
    @Override
    protected Landscape landscape() {
      return new RandomAtsp(100);
    }

    @Test
    void aTourAndItsReverseDiffer() {
      Landscape member = new RandomAtsp(4).instance(new Random(1));
      assertThat(member.cost(Permutation.of(0, 1, 2, 3)))
          .isNotEqualTo(member.cost(Permutation.of(3, 2, 1, 0)));
    }
  }

  @Nested
  class HaystackTest extends LandscapeContract {
    @Override
    protected Landscape landscape() {
      return new Haystack(new LostEdges(), 6, 0.5);
    }

    @Test
    void noiseIsAUniformFactorOfEachPermutationsOwn() {
      Landscape member = new Haystack(new Moved(), 7, 0.5).instance(new Random(1));
      Permutation target = member.optima().get(0);
      double[] factors =
          all(7).stream()
              .filter(p -> !p.equals(target))
              .mapToDouble(p -> member.cost(p) / new Moved().distance(p, target))
              .sorted()
              .toArray();
      assertThat(factors).doesNotHaveDuplicates();
      assertThat(factors[0]).isGreaterThanOrEqualTo(1);
      assertThat(factors[factors.length - 1]).isLessThan(1.5);
      // Kolmogorov's bound at the level 0.001.
      for (int k = 0; k < factors.length; k++) {
        assertThat((factors[k] - 1) / 0.5)
            .isCloseTo((k + 0.5) / factors.length, within(1.95 / Math.sqrt(factors.length)));
      }
    }

    @Test
    void withoutNoiseItsMetricPricesEdits() {
      Metric marked =
          new Moved() {
            @Override
            public PreparedMetric prepare(Permutation reference) {
              return new PreparedMetric() {
                @Override
                public double distance(Permutation p) {
                  return 1;
                }

                @Override
                public double distanceAfter(Edit edit, double before) {
                  return before + 41;
                }
              };
            }
          };
      Landscape member = new Haystack(marked, 5, 0).instance(new Random(1));
      assertThat(member.costAfter(Permutation.identity(5).mutableCopy().edit(), 1)).isEqualTo(42);
    }

    @Test
    void aSizeThatItsMetricRefusesIsAMistake() {
      Metric small =
          new Moved() {
            @Override
            public Optional<String> refusal(int size) {
              return Optional.of("it allows sizes up to 10");
            }
          };
      assertThatExceptionOfType(InputException.class)
          .isThrownBy(() -> new Haystack(small, 30, 0))
          .withMessageContaining("size 30: it allows sizes up to 10");
    }
  }
}
