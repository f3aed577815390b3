package io.permscape.examples.crossovers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.Permutation;
import io.permscape.testkit.CrossoverContract;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AlternatingTest extends CrossoverContract {
  @Override
  protected CrossoverOperator crossover() {
    return new Alternating();
  }

  @Test
  void theParentsTakeTurnsAndRepeatsArePassedOver() {
    Permutation a = Permutation.identity(5);
    int[] child = a.toArray();

    crossover().cross(a, Permutation.of(3, 0, 4, 1, 2), child, new SplittableRandom(1));

    assertArrayEquals(new int[] {0, 3, 1, 2, 4}, child);
  }
}
