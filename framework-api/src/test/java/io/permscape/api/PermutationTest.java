package io.permscape.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class PermutationTest {
  @Test
  void elementsThatAreRepeatedOrOutOfRangeAreRefused() {
    for (int[] elements : new int[][] {{0, 0}, {1, 2}, {-1, 0}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Permutation.of(elements))
          .withMessageContaining("not a permutation of 0 to 1");
    }
  }

  @Test
  void noArrayThatGoesInOrComesOutCanChangeIt() {
    int[] given = {2, 0, 1};
    Permutation p = Permutation.of(given);
    given[0] = 9;
    int[] taken = p.toArray();
    taken[1] = 9;
    p.mutableCopy().swap(0, 2);
    int[] target = {7, 7, 7, 7};
    p.copyInto(target);
    assertThat(target).containsExactly(2, 0, 1, 7);
  }

  @Test
  void theInverseGivesEachElementsPosition() {
    assertThat(Permutation.of(2, 0, 3, 1).inverse()).isEqualTo(Permutation.of(1, 3, 0, 2));
  }

  @Test
  void aViewFollowsItsSourceAndASnapshotDoesNot() {
    MutablePermutation p = Permutation.identity(3).mutableCopy();
    Permutation view = p.readOnly();
    Permutation snapshot = p.snapshot();
    p.swap(0, 1);
    assertThat(view).isNotInstanceOf(MutablePermutation.class).hasToString("[1, 0, 2]");
    assertThat(snapshot).isEqualTo(Permutation.identity(3));
  }

  @Test
  void equalityGoesByTheElementsAlone() {
    Permutation p = Permutation.of(1, 0);
    assertThat(p)
        .isEqualTo(p.mutableCopy())
        .hasSameHashCodeAs(p.mutableCopy())
        .isNotEqualTo(Permutation.of(0, 1))
        .isNotEqualTo(Permutation.of(1, 0, 2));
  }
}
