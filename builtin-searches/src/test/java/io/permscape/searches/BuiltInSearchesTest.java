package io.permscape.searches;

import static io.permscape.searches.Displacement.SWAP;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import io.permscape.testkit.Checks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInSearchesTest {
  static Stream<Search> scaleFree() {
    return Stream.of(
        new Annealing(),
        new LateAcceptance(Optional.empty()),
        new IteratedLocalSearch(4),
        new Genetic(Optional.of(GeneticTest.ONE_POINT)));
  }

  static Stream<Search> all() {
    return Stream.concat(Stream.of(new Evolution()), scaleFree());
  }

  private static SearchRun run(Search search, Landscape problem, long budget) {
    SearchRun run = new SearchRun(problem, 20, budget);
    search.search(run, SWAP, new SplittableRandom(3));
    return run;
  }

  @ParameterizedTest
  @MethodSource("all")
  void keepsTheContract(Search search) {
    assertThat(Checks.search(() -> search))
        .filteredOn(result -> result.status() == Checks.Status.FAILED)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("all")
  void maximisingIsMinimisingTheNegativeWhateverTheSignOfTheCosts(Search search) {
    for (double shift : new double[] {0, -40, -1000}) {
      SearchRun down = run(search, new Displacement(60, 1, shift, false), 2000);
      SearchRun up = run(search, new Displacement(60, -1, -shift, false), 2000);

      assertThat(up.best()).isEqualTo(down.best());
      assertThat(up.curve()[0]).isEqualTo(-down.curve()[0]);
      assertThat(up.used()).isEqualTo(2000);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void stopsAtAKnownOptimalCost(Search search) {
    for (int scale : new int[] {1, -1}) {
      SearchRun run = run(search, new Displacement(8, scale, 5, true), 1_000_000);

      assertThat(run.best()).isEqualTo(Permutation.identity(8));
      assertThat(run.used()).isLessThan(500_000);
    }
  }

  @ParameterizedTest
  @MethodSource("scaleFree")
  void takesTheSamePathInAnyUnitFromAnyZero(Search search) {
    Permutation plain = run(search, new Displacement(80, 1, 0, false), 5000).best();

    assertThat(plain).isNotEqualTo(Permutation.identity(80));
    assertThat(run(search, new Displacement(80, 1000, 1e9, false), 5000).best()).isEqualTo(plain);
    assertThat(run(search, new Displacement(80, 0x1p-20, -7, false), 5000).best()).isEqualTo(plain);
  }

  @Test
  void lateAcceptanceFollowsItsPlainDefinition() {
    Landscape problem = new Displacement(60, 1, 0, false);
    RandomGenerator random = new SplittableRandom(3);
    List<Permutation> path =
        new ArrayList<>(Collections.nCopies(7, Permutation.random(60, random)));
    for (int evaluation = 2; evaluation <= 3000; evaluation++) {
      Permutation current = path.get(path.size() - 1);
      MutablePermutation child = current.mutableCopy();
      SWAP.mutate(child, random);
      double bar = Math.max(problem.cost(current), problem.cost(path.get(path.size() - 7)));
      path.add(problem.cost(child) <= bar ? child : current);
    }

    assertThat(run(new LateAcceptance(Optional.of(7)), problem, 3000).best())
        .isEqualTo(Collections.min(path, Comparator.comparingDouble(problem::cost)));
  }

  @Test
  void annealingAcceptsEverFewerWorseningMoves() {
    Landscape problem = new Displacement(30, 1, 0, false);
    List<Double> parents = new ArrayList<>();
    MutationOperator watched =
        (p, random) -> {
          parents.add(problem.cost(p));
          SWAP.mutate(p, random);
        };
    new Annealing().search(new SearchRun(problem, 2, 100_001), watched, new SplittableRandom(1));

    long[] rises = new long[4];
    for (int step = 1; step < parents.size(); step++) {
      rises[step / 25_000] += parents.get(step) > parents.get(step - 1) ? 1 : 0;
    }
    for (int quarter = 1; quarter < 4; quarter++) {
      assertThat(rises[quarter]).isPositive().isLessThan(rises[quarter - 1] / 3);
    }
  }
}
