package io.permscape.toolkit.climbing;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ClimbTest {
  /** Highest in rising order and lowest in falling order, with no other optimum. */
  private record WeightedSum(int size, boolean maximised) implements Landscape {
    @Override
    public double cost(Permutation p) {
      return IntStream.range(0, size).map(i -> i * p.get(i)).sum() - 1000;
    }
  }

  private record AdjacentSwaps(long count, List<Long> tried) implements Neighbourhood {
    @Override
    public void apply(long move, MutablePermutation p) {
      tried.add(move);
      p.swap((int) move, (int) move + 1);
    }
  }

  private final SplittableRandom random = new SplittableRandom(1);

  private Moves adjacentSwaps(int size) {
    return Moves.listed(new AdjacentSwaps(size - 1, new ArrayList<>()), random);
  }

  @Test
  void aClimbFromAnOptimumTriesEveryListedMoveOnce() {
    for (int size = 1; size < 40; size++) {
      AdjacentSwaps swaps = new AdjacentSwaps(size - 1, new ArrayList<>());
      Moves moves = Moves.listed(swaps, random);
      Climb.from(Permutation.identity(size), new WeightedSum(size, true), moves, Long.MAX_VALUE);
      assertThat(swaps.tried())
          .containsExactlyInAnyOrderElementsOf(LongStream.range(0, size - 1).boxed().toList());
    }
  }

  @Test
  void aMaximisedProblemIsClimbedUpwardsWithOneStepForEachInversion() {
    Climb climb =
        Climb.from(
            Permutation.of(4, 3, 2, 1, 0),
            new WeightedSum(5, true),
            adjacentSwaps(5),
            Long.MAX_VALUE);
    assertThat(climb.end()).isEqualTo(Permutation.identity(5));
    assertThat(climb.cost()).isEqualTo(30 - 1000);
    assertThat(climb.steps()).isEqualTo(10);
  }

  @Test
  void aClimbStopsWhenItsTriesRunOut() {
    Climb climb =
        Climb.from(Permutation.identity(20), new WeightedSum(20, false), adjacentSwaps(20), 7);
    assertThat(climb.tries()).isEqualTo(7);
  }
}
