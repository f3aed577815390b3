package io.permscape.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardedCrossoverTest {
  private static final String PARENTS = "on [2, 0, 1] and [0, 1, 2]";

  private final MutablePermutation a = Permutation.of(2, 0, 1).mutableCopy();
  private final MutablePermutation b = Permutation.identity(3).mutableCopy();

  private record Pairing(BiConsumer<MutablePermutation, MutablePermutation> edits)
      implements CrossoverOperator {
    @Override
    public void cross(Permutation a, Permutation b, int[] child, RandomGenerator random) {
      throw new AssertionError("it makes its own pairs");
    }

    @Override
    public void crossPair(MutablePermutation a, MutablePermutation b, RandomGenerator random) {
      edits.accept(a, b);
    }
  }

  private static void cross(
      CrossoverOperator crossover, MutablePermutation a, MutablePermutation b) {
    new GuardedCrossover(crossover, new Culprit("the suspect"))
        .crossPair(a, b, new SplittableRandom(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 3})
  void aChildThatIsNoPermutationIsCaught(int last) {
    assertThatThrownBy(() -> cross((x, y, child, random) -> child[2] = last, a, b))
        .hasMessageContainingAll("the suspect", PARENTS, "the " + last + " at position 2");
  }

  @Test
  void aCrossoverCannotCastAParentToChangeIt() {
    assertThatThrownBy(
            () -> cross((x, y, child, random) -> ((MutablePermutation) y).swap(0, 1), a, b))
        .hasMessageContainingAll("ClassCastException", PARENTS);
  }

  @Test
  void aPairThatFailsHalfWayIsShownWithItsParentsAsTheyWere() {
    Pairing faulty =
        new Pairing(
            (x, y) -> {
              x.swap(0, 1);
              y.assign(new int[] {1, 1, 2});
            });

    assertThatThrownBy(() -> cross(faulty, a, b))
        .hasMessageContainingAll("the suspect", PARENTS, "not a permutation");
  }

  @Test
  void aPairThatStartsNewEditsIsStillPricedFromItsParents() {
    Pairing exchanging =
        new Pairing(
            (x, y) -> {
              Permutation first = x.snapshot();
              x.setTo(y);
              y.setTo(first);
            });

    cross(exchanging, a, b);

    assertThat(a.toArray()).containsExactly(0, 1, 2);
    assertThat(a.edit().before().toArray()).containsExactly(2, 0, 1);
    assertThat(b.toArray()).containsExactly(2, 0, 1);
    assertThat(b.edit().before().toArray()).containsExactly(0, 1, 2);
  }

  @Test
  void aSingleElementNeverReachesTheCrossover() {
    MutablePermutation one = Permutation.identity(1).mutableCopy();

    cross(new Pairing((x, y) -> x.swap(0, 1)), one, one.mutableCopy());

    assertThat(one.toArray()).containsExactly(0);
  }
}
