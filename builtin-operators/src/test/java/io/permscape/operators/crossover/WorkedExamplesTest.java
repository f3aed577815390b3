package io.permscape.operators.crossover;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The children that were worked out from the definitions, for one pair of parents. */
class WorkedExamplesTest {
  private static final Permutation A = Permutation.identity(8);
  private static final Permutation B = Permutation.of(4, 6, 3, 7, 2, 1, 5, 0);

  private final RandomGenerator random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({
    "ox,   234,  50234671, 56372014",
    "nwox, 234,  67234150, 01372456",
    "uobx, 1236, 41237560, 06371254",
    "ox2,  1236, 01264375, 41273650",
    "ppx,  234,  01463257, 46012375",
    "uppx, 1236, 40126357, 04631275",
    "pmx,  234,  01372564, 76234150",
    "upmx, 1236, 06374152, 41237560"
  })
  void pickedPositionsGiveTheStatedChildren(
      String name, String picked, String first, String second) {
    PickingKernel kernel = (PickingKernel) Variant.named(name);
    kernel.cross(A, B, A.toArray(), random);
    kernel.picks.positions = picked.chars().map(Character::getNumericValue).toArray();
    kernel.picks.count = picked.length();
    Arrays.setAll(kernel.picks.flags, i -> picked.contains("" + i) ? 1 : 0);

    assertThat(both((b, child) -> kernel.build(child.clone(), b.toArray(), child, random)))
        .containsExactly(first, second);
  }

  @Test
  void cxExchangesTheCycleOfTheDrawnPosition() {
    RandomGenerator alwaysTwo =
        new RandomGenerator() {
          @Override
          public long nextLong() {
            throw new AssertionError();
          }

          @Override
          public int nextInt(int bound) {
            return 2;
          }
        };

    assertThat(Variant.children(new Cx(), A, B, alwaysTwo))
        .containsExactly(List.of(4, 1, 3, 7, 2, 5, 6, 0), List.of(0, 6, 2, 3, 4, 1, 5, 7));
  }

  @Test
  void pbxPlacesElementsInThreePasses() {
    int[] heads = {0, 1, 1, 1, 0, 0, 1, 0};

    assertThat(
            both(
                (b, child) ->
                    Pbx.place(
                        Permutation.of(child).inverse().toArray(),
                        b.inverse().toArray(),
                        heads,
                        A.toArray(),
                        child)))
        .containsExactly("41236750", "06342157");
  }

  @Test
  void afterZeroAndOneErTakesEitherCandidateAndEerTheCommonEdge() {
    assertThat(beginnings(new Er())).contains("012", "015");
    assertThat(beginnings(new Eer())).contains("012").doesNotContain("015");
  }

  private Stream<String> beginnings(Kernel kernel) {
    return Stream.generate(() -> Variant.children(kernel, A, B, random).get(0))
        .limit(200)
        .map(child -> "" + child.get(0) + child.get(1) + child.get(2));
  }

  /** Has a copy of each parent turned into its child by the other parent. */
  private static List<String> both(BiConsumer<Permutation, int[]> building) {
    int[] first = A.toArray();
    int[] second = B.toArray();
    building.accept(B, first);
    building.accept(A, second);
    return Stream.of(first, second)
        .map(child -> Arrays.stream(child).mapToObj(x -> "" + x).collect(Collectors.joining()))
        .toList();
  }
}
