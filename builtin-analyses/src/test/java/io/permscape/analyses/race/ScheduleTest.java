package io.permscape.analyses.race;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static Schedule generations(int count) {
    return Schedule.ofGenerations(Searches.LIKE_THE_PAPERS, 2, count);
  }

  @Test
  void thePapersTablesListPowersOfTenThenTenTimesTheSizeAndTheLast() {
    assertThat(generations(2500).tabled(52)).containsExactly(1, 10, 100, 520, 1000, 2500);
    assertThat(generations(100).tabled(52)).containsExactly(1, 10, 100);
    assertThat(generations(1).tabled(52)).containsExactly(1);
    assertThat(generations(Integer.MAX_VALUE).tabled(Integer.MAX_VALUE)).hasSize(11);
  }

  @Test
  void aCurveHasNinePointsToADecade() {
    assertThat(generations(100).checkpoints(52))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 30, 40, 50, 60, 70, 85, 100);
  }

  @Test
  void aBudgetOfEvaluationsMayEndWithinAGeneration() {
    Schedule local = Schedule.ofEvaluations(Searches.LOCAL, 10, 250);
    assertThat(local.evaluationsAt(local.checkpoints(9))).containsExactly(100L, 200L, 250L);
    Schedule bred = Schedule.ofEvaluations(Searches.LIKE_THE_PAPERS, 10, 30);
    assertThat(bred.evaluationsAt(bred.checkpoints(9))).containsExactly(19L, 28L, 30L);
  }
}
