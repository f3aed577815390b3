package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.assertRefused;
import static io.permscape.landscapes.Loading.hinted;
import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.solved;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.List;
import java.util.Optional;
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
        "9/2/3/1/4",
        "2 3 1 4/8",
        "2-3-1-4",
        "8.0 0/1 2 0 3",
        "4 4/1 2 2/2 0 3/0 3 2/3 1 3",
        "1 Load(0) -> 2 Load(4) -> 0 Load(5) -> 3 Load(9) -> 1 Load(9)",
        "Route #1: 1 2 0 3",
        "Objective: 8 km/Route for vehicle 0:/ 1 -> 2 -> 0 -> 3 -> 1/Route distance: 8km",
        "([np.int64(1), np.int64(2), np.int64(0), np.int64(3)], np.float64(8.0))",
        "{/\"cost\": 8,/\"tour\": [/1,/2,/0,/3/]/}",
        "('Elm, Upper', 'Fir', 'Ash', 'Oak')",
        "Best: Elm, Upper \u2192 Fir \u2192 Ash \u2192 Oak",
        "landscape,cost,solution/towns,8,2 3 1 4",
        "step,node/0,1/1,2/2,0/3,3/4,1",
        ",0/0,1/1,2/2,0/3,3",
        "city,position/1,3/2,1/3,2/4,4",
        "rank;town/30;Ash/10;Elm, Upper/20;Fir/40;Oak",
        "from,to/2,3/1,4/3,1/4,2",
        "[{\"town\":\"Elm, Upper\"},{\"town\":\"Fir\"},{\"town\":\"Ash\"},{\"town\":\"Oak\"}]",
      })
  void everyWayToListAnOrderGivesIt(String solution) {
    assertThat(solved(TOWNS, lines(solution)).optima()).containsExactly(Permutation.of(1, 2, 0, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 3 1 4/1 2 3 4/2 3 1 4",
        "run 1: 2 3 1 4/run 2: 1 2 3 4",
        "2,3,1,4,8.0/1,2,3,4,7.0",
        "[[1, 2, 0, 3], [0, 1, 2, 3]]",
        "Elm, Upper;Fir;Ash;Oak/Ash;Elm, Upper;Fir;Oak",
        "TOUR_SECTION/2 3 1 4 -1/1 2 3 4 -1/-1",
        "TYPE: TOUR/TOUR_SECTION/2 3 1 4/-1/EOF/NAME: b/TOUR_SECTION/1 2 3 4/EOF"
      })
  void everyDifferentSolutionInAFileIsGiven(String solutions) {
    assertThat(solved(TOWNS, lines(solutions)).optima())
        .containsExactly(Permutation.of(1, 2, 0, 3), Permutation.identity(4));
  }

  @Test
  void aVrplibRouteLeavesOutTheDepot() {
    Landscape tour = solved(TOWNS, "Route #1: 2 1 3\nCost 5\n");
    assertThat(tour.optima()).containsExactly(Permutation.of(0, 2, 1, 3));
    assertThat(tour.notes()).singleElement().asString().contains("5 is wrong", "costs 9");
  }

  @Test
  void numbersAreATablesOwnIdsWhereItHasThem() {
    String towns = lines("town,x,y,id/A,0,0,2/B,1,0,3/C,1,1,1");
    assertThat(load(towns).elementNames()).containsExactly("2", "3", "1");
    assertThat(solved(towns, "1 2 3").optima()).containsExactly(Permutation.of(2, 0, 1));
    assertThat(solved(towns, "C A B").optima()).containsExactly(Permutation.of(2, 0, 1));
    Landscape byPlace = solved(towns, "0 1 2");
    assertThat(byPlace.optima()).containsExactly(Permutation.identity(3));
    assertThat(byPlace.notes()).singleElement().asString().contains("not the instance's ids");
    assertThat(load(lines("id,town,x,y/0,A,0,0/1,B,1,0")).elementNames()).containsExactly("A", "B");
  }

  @Test
  void ranksAreTheInverseOfAnOrder() {
    String table = lines("town;slot/Ash;3/Elm, Upper;1/Fir;2/Oak;4");
    assertRefused(() -> solved(TOWNS, table), "sol:2", "--solution-as ranks");
    for (String ranks : List.of(table, "3 1 2 4", lines("1,3/2,1/3,2/4,4"))) {
      assertThat(hinted(TOWNS, Optional.of(ranks), "--solution-as ranks").optima())
          .containsExactly(Permutation.of(1, 2, 0, 3));
    }
    assertThat(hinted(TOWNS, Optional.of(table), "--solution-as orders").optima())
        .containsExactly(Permutation.identity(4));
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
          1 2 3 4/1 2 2 4                    | 2 | "2" is repeated
          1 2 3 4 5                          | 1 | "5" is not an element
          Ash Fir Oak Yew                    | 1 | "Yew" is not a name
          Route #1: 1 2/Route #2: 3          | 2 | vehicle routing
          from,to/1,2/2,1/3,4/4,3            | 3 | is repeated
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
