package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.assertRefused;
import static io.permscape.landscapes.Loading.hinted;
import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.ownCost;
import static io.permscape.landscapes.Loading.ownDecoding;
import static io.permscape.landscapes.Loading.rows;
import static io.permscape.landscapes.Loading.solved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Job shops, setups, and the objectives of shops. */
class SchedulingTest {
  private static final String SHOP = Sample.JOB_SHOP.text;

  @Test
  void theScheduleHasARowForEachOperation() {
    assertThat(ownDecoding(load(SHOP)).summary())
        .isEqualTo("a feasible schedule, with makespan 18 and total flow time 33");
    assertThat(rows(load(SHOP)))
        .containsExactly(
            "job operation machine start end",
            "1 1 1 0 3",
            "1 2 2 3 5",
            "2 1 2 5 9",
            "2 2 1 9 10",
            "3 1 1 10 12",
            "3 2 2 12 18");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 2/1 3 2 2/2 4 1 1/1 2 2 6",
        "3 2/3 2/4 1/2 6/1 2/2 1/1 2",
        "3 2/3 2/4 1/2 6/0 1/1 0/0 1"
      })
  void machinesMayCountFromOneOrStandInATableOfTheirOwn(String text) {
    assertThat(rows(load(lines(text)))).isEqualTo(rows(load(SHOP)));
  }

  @Test
  void aFileMayHoldSeveralJobShopsAmidProse() {
    String text =
        lines("A set of 2 instances (1988),/281-290./+++/instance a 3x2/+++")
            + SHOP
            + lines("+++/instance b/2 2/1 5 0 3/0 4 1 2/+++ EOF +++");
    assertThat(ownCost(load(text, 1))).isEqualTo(18);
    assertThat(ownCost(load(text, 2))).isEqualTo(5 + 3 + 4 + 2);
  }

  // The second machine is never idle: it takes job 2 until 4, job 1 until 6 and job 3 until 12.
  @ParameterizedTest
  @ValueSource(
      strings = {"1 3 5 2 4 6", "1 2 3 1 2 3", "0 1 2 0 1 2", "1 3 2/2 1 3", "0 2 1/1 0 2"})
  void aSolutionMayListOperationsOrJobsOrEachMachinesOrder(String solution) {
    Landscape shop = solved(SHOP, lines(solution));
    assertThat(shop.optima()).singleElement().extracting(shop::cost).isEqualTo(12.0);
  }

  @Test
  void machinesThatWaitForEachOtherAreNoSolution() {
    assertRefused(() -> solved(SHOP, lines("2 1 3/1 2 3")), "sol:2", "wait for each other");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 2/0 3 1 2/1 4 0 1          | 3 | ends before the machines and times of job 3 of 3
          3 2/0 3 1 2/1 4 0 1/0 2 1    | 4 | are 4 numbers, but the line has 3
          3 2/0 3 1 2/1 4 0 1/0 2 0 6  | 4 | job 3 visits machine 0 twice
          3 2/0 3 1 2/1 4 0 1/0 2 7 6  | 4 | job 3 visits machine 7
          3 2/0 3 1 2/1 4 0 -1/0 2 1 6 | 3 | is negative
          number of jobs, number of machines, time seed, machine seed/2 2 7 8/processing times :/1 2/3 4/machines :/1 2/2 1 | 1 | open shop
          """)
  void aFaultyJobShopIsRefusedAtItsLine(String text, int line, String cause) {
    assertRefused(lines(text), line, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4/End Problem Specification | ''         | 20 | without "End Problem Specification"
          1 0 14                      | 0 1 14     | 20 | from job 0 to job 1 is given again
          1 0 14                      | 1 1 0      | 21 | without that from job 1 to job 0
          1 0 14                      | 2 0 14     | 20 | "2" is no job
          Weights:/2                  | Weights:   | 12 | after 1 of the 2 numbers of the weights
          Weights:/2                  | Weights:/-2 | 11 | is negative
          Problem Size: 2             | Problem Size: 3 | 10 | after 2 of the 3 numbers
          """)
  void faultySetupsAreRefusedAtTheirLine(String old, String typed, int line, String cause) {
    assertRefused(
        Sample.SETUPS.text.replace(old.replace('/', '\n'), typed.replace('/', '\n')), line, cause);
  }

  @ParameterizedTest
  @CsvSource({"TAILLARD, 26", "PAIRS, 26", "JOB_TABLE, 26", "JOB_SHOP, 33"})
  void everyShopHasBothObjectives(Sample sample, double flowTime) {
    assertThat(ownCost(hinted(sample.text, Optional.empty(), "--objective FlowTime")))
        .isEqualTo(flowTime);
    assertThat(ownCost(hinted(sample.text, Optional.empty(), "--objective makespan")))
        .isEqualTo(sample.ownCost);
  }

  @ParameterizedTest
  @CsvSource({
    "PAIRS, tardiness, give --objective flow-time",
    "CSV_POINTS, makespan, read as round trip",
    "QAPLIB, flow-time, read as quadratic assignment"
  })
  void anObjectiveThatTheFileLacksIsRefused(Sample sample, String objective, String wayOut) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> hinted(sample.text, Optional.empty(), "--objective " + objective))
        .withMessageContainingAll("has no objective \"" + objective, wayOut);
  }
}
