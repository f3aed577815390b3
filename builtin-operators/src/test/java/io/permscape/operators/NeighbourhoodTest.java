package io.permscape.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeighbourhoodTest {
  @ParameterizedTest
  @MethodSource("io.permscape.operators.Variant#all")
  void theListedMovesAreTheStatedOnes(Variant variant) {
    for (int size = 1; size <= 6; size++) {
      Set<List<Integer>> listed = new HashSet<>(neighbours(variant.create(), size));
      Set<List<Integer>> stated = new HashSet<>(variant.at(size).keySet());
      listed.remove(Definitions.range(0, size));
      stated.remove(Definitions.range(0, size));
      assertThat(listed).isEqualTo(stated);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "adjacent-swap, 100, 99",
    "swap, 100, 4950",
    "swap(window=3), 100, 294",
    "insertion, 100, 9900",
    "reversal, 100000, 4999950000",
    "three-opt(rotate=true), 100, 646800",
    "block-move, 100, 166650",
    "block-swap, 100, 4249575",
    "block-swap, 100000, 4166749999583325000",
    "cycle(kmax=3), 100, 328350",
    "scramble, 20, 2432902008176639999",
    "rotation, 100, 99",
    "two-change, 100, 4850",
    "mix, 100, 5049"
  })
  void theNumberOfMovesHasItsClosedFormAndTheLastOneChangesSomething(
      String label, int size, long count) {
    Neighbourhood moves = Variant.named(label).create().neighbourhood(size).orElseThrow();
    assertThat(moves.count()).isEqualTo(count);
    MutablePermutation p = Permutation.identity(size).mutableCopy();
    moves.apply(count - 1, p);
    assertThat(p).isNotEqualTo(Permutation.identity(size));
    assertThatThrownBy(() -> moves.apply(count, p)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "scramble, 21",
    "uniform-scramble(u=0.75), 21",
    "cycle(kmax=10), 110",
    "cycle-alpha(alpha=0.5), 100000",
    "block-swap, 130000"
  })
  void movesThatALongCannotNumberAreNotListed(String label, int size) {
    assertThat(Variant.named(label).create().neighbourhood(size)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "swap",
        "reversal(window=3)",
        "block-move(window=3)",
        "block-swap",
        "cycle(kmax=10)",
        "scramble",
        "scramble(window=3)"
      })
  void noNeighbourIsListedTwice(String label) {
    assertThat(neighbours(Variant.named(label).create(), 6)).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 11, 12})
  void twoChangeGivesEachTourThatDiffersInTwoEdgesOnce(int size) {
    List<Set<Set<Integer>>> tours =
        neighbours(new TwoChange(), size).stream().map(NeighbourhoodTest::edges).toList();
    Set<Set<Integer>> original = edges(Definitions.range(0, size));
    assertThat(tours)
        .hasSize(size * (size - 3) / 2)
        .doesNotHaveDuplicates()
        .allMatch(tour -> tour.stream().filter(original::contains).count() == size - 2);
  }

  private static Set<Set<Integer>> edges(List<Integer> tour) {
    return IntStream.range(0, tour.size())
        .mapToObj(i -> Set.of(tour.get(i), tour.get((i + 1) % tour.size())))
        .collect(Collectors.toSet());
  }

  private static List<List<Integer>> neighbours(MutationOperator operator, int size) {
    Neighbourhood moves = operator.neighbourhood(size).orElseThrow();
    List<List<Integer>> neighbours = new ArrayList<>();
    for (long move = 0; move < moves.count(); move++) {
      MutablePermutation p = Permutation.identity(size).mutableCopy();
      moves.apply(move, p);
      neighbours.add(Arrays.stream(p.toArray()).boxed().toList());
    }
    return neighbours;
  }
}
