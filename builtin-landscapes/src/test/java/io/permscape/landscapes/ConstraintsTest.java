package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.assertRefused;
import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.loadAs;
import static io.permscape.landscapes.Loading.ownCost;
import static io.permscape.landscapes.Loading.ownDecoding;
import static io.permscape.landscapes.Loading.rows;
import static io.permscape.landscapes.Loading.solved;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The problems whose cost has a penalty: time windows, and sequential ordering. */
class ConstraintsTest {
  private static final String TIMES = "3/0 1 2/1 0 3/2 3 0/";

  @Test
  void aLateStopIsCountedApartFromTheTravel() {
    Landscape tour = load(Sample.WINDOWS.text);
    assertThat(ownDecoding(tour).summary())
        .isEqualTo("infeasible, with travel 6.5 and 1 late stop at a penalty of 10 each");
    assertThat(rows(tour))
        .containsExactly(
            "route customer node travel arrival opens closes late_by",
            "1 0 0 0.0 0.0 0.0 90.0 0.0",
            "1 1 1 1.0 1.0 10.0 20.0 0.0",
            "1 2 2 4.0 13.0 0.0 12.0 1.0",
            "1 0 0 6.5 15.5 0.0 90.0 0.0");
    assertThat(tour.decodeSolution(Permutation.of(1, 0)).orElseThrow().summary())
        .isEqualTo("feasible, with travel 6 and 0 late stops");
  }

  @ParameterizedTest
  @CsvSource({"0 6/0 1/0 4, 6", "0 5/0 1/0 4, 16", "0 6/2 2/0 4, 26"})
  void aStopIsLateOnlyAfterItHasClosedAndSoIsTheReturn(String windows, double cost) {
    assertThat(ownCost(load(lines(TIMES + windows)))).isEqualTo(cost);
  }

  @Test
  void decimalsDoNotMakeAStopLate() {
    assertThat(ownCost(load(lines("3/0 0.1 1/1 0 0.2/1 1 0/0 9/0 9/0 0.3")))).isEqualTo(1.3);
  }

  @Test
  void windowsMayStandUnderTheKeywordsOfTsplib() {
    String text =
        lines(
            "TYPE: TSPTW/DIMENSION: 3/EDGE_WEIGHT_FORMAT: LOWER_ROW/EDGE_WEIGHT_SECTION/1 2 3"
                + "/TIME_WINDOW_SECTION/1 0 6/2 2 2/3 0 4/DEPOT_SECTION/1/-1");
    assertThat(ownCost(load(text))).isEqualTo(26);
    assertRefused(text + "SERVICE_TIME: 1\n", 2, "service times");
  }

  @ParameterizedTest
  @CsvSource({
    "0 90/0 20/0 1, in:7: the window of node 2 is closed before any tour can arrive",
    "5 90/0 20/0 20, in:5: the depot opens later than 0"
  })
  void aDoubtfulWindowIsNoted(String windows, String note) {
    assertThat(load(lines(TIMES + windows)).notes()).singleElement().asString().startsWith(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3/0 1 2/1 0 3/2 3 0/0 90/20 10/0 40          | 6 | node 1 closes at 10, before it opens at 20
          3/0 1 2/1 0 3/2 3 0/0 90/10 20               | 6 | ends before the opening time of node 2
          3/0 1 2/1 0 3/2 3 0/0 90/10 20/0 40/0 9      | 8 | too many numbers
          3/0 1 2/1 0 -3/2 3 0/0 90/10 20/0 40         | 3 | row 2 to column 3 has the negative length -3
          4/0 1 1 9/-1 0 -1 1/-1 -1 0 1/-1 -1 -1 0     | 3 | a cycle, which no path can obey: node 2 after 3 after 2
          5/0 1 1 1 9/-1 0 -1 1 1/-1 1 0 -1 1/-1 -1 1 0 1/-1 -1 -1 -1 0 | 3 | node 2 after 3 after 4 after 2
          4/0 -1 1 9/-1 0 5 1/-1 6 0 1/-1 -1 -1 0      | 2 | node 2 is marked to come before node 1
          4/0 1 1 9/-1 0 5 1/-1 6 0 -1/-1 -1 -1 0      | 4 | node 3 is marked to come after node 4
          4/0 1 1 9/-1 0 -2 1/-1 6 0 1/-1 -1 -1 0      | 3 | negative length -2
          TYPE: SOP/DIMENSION: 4/EDGE_WEIGHT_SECTION/4/0 1 1 9/-1 0 | 6 | after 6 of the 16 numbers
          """)
  void aFaultIsRefusedAtItsLine(String text, int line, String cause) {
    assertRefused(lines(text), line, cause);
  }

  @Test
  void aListOfBestToursIsSearchedByNameAndThenByCost() {
    String text = Sample.WINDOWS.text;
    assertThat(solved(text, lines("a.tw 6.00 0 2 1/in 6.50 1 1 2")).optima())
        .containsExactly(Permutation.of(0, 1));
    assertThat(solved(text, lines("a.tw 9.00 0 1 2/b.tw 6.00 0 2 1")).optima())
        .containsExactly(Permutation.of(1, 0));
    assertRefused(
        () -> solved(text, lines("a.tw 9.00 0 1 2/b.tw 8.00 0 2 1")), "sol:1", "none is of \"in\"");
  }

  @Test
  void aViolatedPrecedenceIsCountedApartFromTheTravel() {
    assertThat(ownDecoding(load(Sample.PRECEDENCES.text)).summary())
        .isEqualTo("infeasible, with travel 7 and 1 violated precedence at a penalty of 100 each");
  }

  @Test
  void theRepeatedDimensionAndEvenTheKeywordsMayBeAbsent() {
    String text = Sample.PRECEDENCES.text;
    assertThat(ownCost(load(text.replace("SECTION\n5\n", "SECTION\n")))).isEqualTo(107);
    String bare = text.substring(text.indexOf("\n5\n") + 1, text.indexOf("EOF"));
    assertThat(ownCost(load(bare))).isEqualTo(107);
    assertThat(load(bare).notes()).singleElement().asString().contains("--format lolib");
    assertThat(loadAs("lolib", bare).size()).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 1 3",
        "1 0 2",
        "3 2 4",
        "1 3 2 4 5",
        "0 2 1 3 4",
        "TYPE: TOUR/DIMENSION: 5/TOUR_SECTION/1/3/2/4/5/-1"
      })
  void aPathMayListElementsOrNodes(String solution) {
    assertThat(solved(Sample.PRECEDENCES.text, lines(solution)).optima())
        .containsExactly(Permutation.of(1, 0, 2));
  }
}
