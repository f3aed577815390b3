package io.permscape.examples.distances;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.testkit.OperatorContract;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DoubleBridgeTest extends OperatorContract {
  @Override
  protected MutationOperator operator() {
    return new DoubleBridge(Optional.empty());
  }

  @Test
  void everyMoveReplacesFourEdgesOfTheTour() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 1000; trial++) {
      int n = 4 + trial % 10;
      MutablePermutation tour = Permutation.identity(n).mutableCopy();
      operator().mutate(tour, random);

      assertEquals(
          4,
          IntStream.range(0, n).filter(i -> tour.get((i + 1) % n) != (tour.get(i) + 1) % n).count(),
          tour.toString());
    }
  }

  @Test
  void aWindowBoundsWhatChanges() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 1000; trial++) {
      MutablePermutation tour = Permutation.identity(30).mutableCopy();
      new DoubleBridge(Optional.of(6)).mutate(tour, random);

      assertTrue(tour.edit().to() - tour.edit().from() < 6, tour.toString());
    }
  }
}
