package io.permscape.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class CrossoverChecksTest extends CrossoverContract {
  private static final String VALID = "yields valid children at every size";
  private static final String MIXES = "draws on both parents";

  /** Gives one position the element that b has there. */
  private static final CrossoverOperator ONE_MATCH =
      (a, b, child, random) -> {
        int p = random.nextInt(a.size());
        child[a.inverse().get(b.get(p))] = a.get(p);
        child[p] = b.get(p);
      };

  private static Results check(CrossoverOperator crossover) {
    return new Results(Checks.crossover(() -> crossover));
  }

  @Override
  protected CrossoverOperator crossover() {
    return ONE_MATCH;
  }

  @Test
  void aChildThatRepeatsAnElementIsShownWithItsSmallestParents() {
    assertThat(check((a, b, child, random) -> child[0] = b.get(0)).failure(VALID))
        .containsPattern("cross\\(\\[\\d, \\d], \\[\\d, \\d]\\) gave \\[(\\d), \\1]");
  }

  @Test
  void aCrossoverThatLeavesTheArrayAloneIsToldToWriteIt() {
    assertThat(check((a, b, child, random) -> {}).onlyFailure(MIXES)).contains("write the child");
  }

  @Test
  void aMutationInDisguiseIsCaught() {
    CrossoverOperator mutation =
        (a, b, child, random) -> {
          child[0] = a.get(1);
          child[1] = a.get(0);
        };

    assertThat(check(mutation).onlyFailure(MIXES)).contains("the second parent");
  }

  @Test
  void aGeneratorOfItsOwnIsCaught() {
    RandomGenerator own = new SplittableRandom(1);

    assertThat(check((a, b, child, random) -> ONE_MATCH.cross(a, b, child, own)).failed())
        .containsExactly("makes the same children from the same seed");
  }

  @Test
  void aPairThatStartsNewEditsIsCaught() {
    CrossoverOperator restarting =
        new CrossoverOperator() {
          @Override
          public void cross(Permutation a, Permutation b, int[] child, RandomGenerator random) {
            ONE_MATCH.cross(a, b, child, random);
          }

          @Override
          public void crossPair(
              MutablePermutation a, MutablePermutation b, RandomGenerator random) {
            ONE_MATCH.crossPair(a, b, random);
            b.setTo(b.snapshot());
          }
        };

    assertThat(check(restarting).onlyFailure("records each child as an edit of its parent"))
        .contains("use assign");
  }
}
