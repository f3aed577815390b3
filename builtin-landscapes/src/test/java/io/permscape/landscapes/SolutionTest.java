package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.assertRefused;
import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.solved;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionTest {
  private static final String TOWNS = Sample.CSV_POINTS.text;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAME: t/TYPE: TOUR/DIMENSION: 4/TOUR_SECTION/2/3/1/4/-1/EOF",
        "tour_section/2 3/1 4/-1/-1",
        "TOUR_SECTION/2 3 1 4/EOF",
        "2 3 1 4",
        "1,2,0,3",
        "[1, 2, 0, 3]",
        "2 -> 3 -> 1 -> 4 -> 2",
        "4/2 3 1 4",
        "4 8/2 3/1 4",
        "Best tour of 4 May/2/3/1/4/-1/EOF",
        "Tour: 2 3 1 4",
        "\"Elm, Upper\",Fir,Ash,Oak",
        "Elm, Upper/Fir/Ash/Oak",
        "My tour//town/elm, upper/FIR/ash/oak/elm, upper",
        "stop;town;x/1;Elm, Upper;1,5/2;Fir;1,5/3;Ash;0/4;Oak;0",
      })
  void everyWayToListAnOrderGivesIt(String solution) {
    assertThat(solved(TOWNS, lines(solution)).optima()).containsExactly(Permutation.of(1, 2, 0, 3));
  }

  // With 2 3 1 the sample costs 0 + 8 + 14 + 30 + 36 + 25 + 36 = 149, and with its inverse 3 1 2 it
  // costs 0 + 9 + 20 + 18 + 20 + 40 + 42 = 149 too, so these cases raise one flow.
  private static Landscape assignment(String solution) {
    return solved(Sample.QAPLIB.text.replace("7 1 2", "7 2 2"), solution);
  }

  @Test
  void aStatedCostThatHoldsNeedsNoNote() {
    Landscape qap = assignment("3 157\n2 3 1");
    assertThat(qap.optima()).containsExactly(Permutation.of(1, 2, 0));
    assertThat(qap.notes()).isEmpty();
    assertThat(qap.optimalCost()).isEmpty();
  }

  @Test
  void theInverseIsUsedWhenOnlyItHasTheStatedCost() {
    Landscape qap = assignment("3 158\n2 3 1");
    assertThat(qap.optima()).containsExactly(Permutation.of(2, 0, 1));
    assertThat(qap.notes()).singleElement().asString().contains("inverse is used");
  }

  @Test
  void aWrongStatedCostIsPointedOut() {
    Landscape qap = assignment("3 100\n2 3 1");
    assertThat(qap.optima()).containsExactly(Permutation.of(1, 2, 0));
    assertThat(qap.notes()).singleElement().asString().contains("100 is wrong", "costs 157");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2/2 4                            | 2 | "2" is repeated from line 1
          1 2/4                              | 2 | the first missing from the permutation is 3
          1 2 3/5                            | 2 | "5" is not an element
          1 2 3 4/5                          | 2 | "5" is not an element
          0 1 2 4                            | 1 | "4" is not an element
          1 2.5 3 4                          | 1 | "2.5" is not an element
          1 2 x 4                            | 1 | "x" is not an element
          4 8/1 2 3                          | 2 | ends after 3 elements
          3 8/1 2 3                          | 1 | of size 3, but the instance has size 4
          DIMENSION: 5/TOUR_SECTION/1 2 3 4 5 | 1 | of size 5, but the instance has size 4
          DIMENSION: 4                       | 1 | without TOUR_SECTION
          Ahs/Fir/Oak/Elm, Upper             | 1 | "Ahs" is not a name
          Ash/Fir/Oak                        | 3 | missing from the permutation is "Elm, Upper"
          ''                                 | 1 | ends after 0 elements
          """)
  void whatIsNoPermutationIsRefusedAtItsLine(String solution, int line, String cause) {
    assertRefused(() -> solved(TOWNS, lines(solution)), "sol:" + line, cause);
  }

  @Test
  void aNameThatTwoTownsShareIsRefused() {
    assertRefused(
        () -> solved(lines("A,0,0/B,1,0/A,1,1/C,0,1"), "B,A,A,C"), "sol:1", "names several");
  }

  @Test
  void namedPointsTakeALongRowOfNumbers() {
    int size = 17_000;
    String towns =
        IntStream.range(0, size).mapToObj(i -> "t" + i + "," + i + ",0\n").collect(joining());
    String row = IntStream.range(0, size).mapToObj(Integer::toString).collect(joining(","));
    assertThat(solved(towns, row).optima()).containsExactly(Permutation.identity(size));
  }

  @Test
  void onlyATourMayReturnToItsStart() {
    assertRefused(() -> solved(Sample.LOLIB.text, "1 2 3 1"), "sol:1", "repeated");
  }
}
