package io.permscape.searches;

import static io.permscape.searches.Displacement.SWAP;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.SearchRun;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvolutionTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 100})
  void followsThePlainAlgorithmGenerationByGeneration(int size) {
    Landscape landscape = new Displacement(25, 1, 0, false);
    Comparator<Permutation> byCost = Comparator.comparingDouble(landscape::cost);
    Evolution evolution = new Evolution();
    long[] ends =
        IntStream.rangeClosed(1, 300)
            .mapToLong(generation -> evolution.evaluationsBy(generation, size).orElseThrow())
            .toArray();
    SearchRun run = new SearchRun(landscape, size, ends);
    evolution.search(run, SWAP, new SplittableRandom(size));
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

      assertThat(run.curve()[generation - 1])
          .as("generation %s", generation)
          .isEqualTo(landscape.cost(best));
    }
  }
}
