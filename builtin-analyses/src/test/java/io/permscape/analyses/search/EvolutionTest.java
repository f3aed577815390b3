package io.permscape.analyses.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvolutionTest {
  private static final MutationOperator SWAP =
      (p, random) -> p.swap(random.nextInt(p.size()), random.nextInt(p.size()));

  /** Displacement from the identity, scaled and shifted, and priced from the edit alone. */
  private record Displacement(int size, double scale, double shift, boolean knowsOptimum)
      implements Landscape {
    @Override
    public double cost(Permutation p) {
      return shift + scale * displacement(p, 0, size);
    }

    @Override
    public double costAfter(Edit edit, double before) {
      return before
          + scale * displacement(edit.after(), edit.from(), edit.to())
          - scale * displacement(edit.before(), edit.from(), edit.to());
    }

    @Override
    public boolean maximised() {
      return scale < 0;
    }

    @Override
    public OptionalDouble optimalCost() {
      return knowsOptimum ? OptionalDouble.of(shift) : OptionalDouble.empty();
    }

    private static int displacement(Permutation p, int from, int to) {
      return IntStream.range(from, to).map(i -> Math.abs(p.get(i) - i)).sum();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 100})
  void followsThePlainAlgorithmGenerationByGeneration(int size) {
    Landscape landscape = new Displacement(25, 1, 0, false);
    Comparator<Permutation> byCost = Comparator.comparingDouble(landscape::cost);
    Evolution evolution = new Evolution(landscape, SWAP, size, new SplittableRandom(size));
    RandomGenerator random = new SplittableRandom(size);
    List<Permutation> population =
        Stream.generate(() -> Permutation.random(25, random)).limit(size).toList();
    Permutation best = population.stream().min(byCost).orElseThrow();

    for (int generation = 1; generation <= 300; generation++) {
      double[] fitness =
          population.stream().mapToDouble(p -> 1 / (1 + landscape.cost(p))).toArray();
      List<Permutation> next = new ArrayList<>();
      for (int parent : Textbook.universalSample(fitness, size - 1, random.nextDouble())) {
        MutablePermutation child = population.get(parent).mutableCopy();
        SWAP.mutate(child, random);
        next.add(child);
      }
      next.add(best);
      population = next;
      best = Stream.concat(Stream.of(best), next.stream()).min(byCost).orElseThrow();

      evolution.advance(1);
      assertThat(evolution.bestCost())
          .as("generation %s", generation)
          .isEqualTo(landscape.cost(best));
    }
  }

  @Test
  void maximisingIsMinimisingTheNegativeWhateverTheSignOfTheCosts() {
    for (double shift : new double[] {0, -40, -1000}) {
      Evolution down = evolution(new Displacement(12, 1, shift, false), SWAP);
      Evolution up = evolution(new Displacement(12, -1, -shift, false), SWAP);
      for (int generation = 0; generation < 2000; generation++) {
        down.advance(1);
        up.advance(1);
        assertThat(up.bestCost() + down.bestCost()).isZero();
      }
      assertThat(down.bestCost()).isEqualTo(shift);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void stopsAtAKnownOptimalCost(int scale) {
    AtomicInteger moves = new AtomicInteger();
    MutationOperator counted =
        (p, random) -> {
          moves.incrementAndGet();
          SWAP.mutate(p, random);
        };
    Evolution evolution = evolution(new Displacement(8, scale, 5, true), counted);

    evolution.advance(100_000);

    assertThat(evolution.bestCost()).isEqualTo(5);
    assertThat(moves.get()).isBetween(1, 20_000);
  }

  private static Evolution evolution(Landscape landscape, MutationOperator operator) {
    return new Evolution(landscape, operator, 20, new SplittableRandom(3));
  }
}
