package io.permscape.analyses.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.analyses.race.Searches;
import java.util.List;
import org.junit.jupiter.api.Test;

class BudgetTest {
  /** Returns the runs, generations and population of a race in the paper's algorithm. */
  private static List<Integer> race(int size, double effort, double factor) {
    Budget budget = Budget.of(Searches.LIKE_THE_PAPERS, size, effort, 13, factor, 1e99);
    return List.of(
        budget.firstRuns(), budget.schedule().generations(), budget.schedule().population());
  }

  @Test
  void aSmallProblemGetsTheCalibratedRaceAndMoreBudgetGivesMoreRuns() {
    assertThat(race(20, 20, 1)).containsExactly(30, 200, 100);
    assertThat(race(20, 20, 3)).containsExactly(90, 200, 100);
  }

  @Test
  void aCostlyProblemLosesRunsThenMembersThenGenerations() {
    assertThat(race(50, 1000, 1)).containsExactly(13, 500, 100);
    assertThat(race(50, 10_000, 1)).containsExactly(10, 500, 14);
    assertThat(race(50, 1e6, 1).get(1)).isLessThan(500);
    assertThat(race(1_000_000, 1e12, 0.001)).containsExactly(4, 10, 5);
  }

  @Test
  void runsThatAreJudgedByFinalCostGrowWithTheBudgetAndNotWithTheOperators() {
    assertThat(Budget.of(Searches.LOCAL, 20, 20, 13, 1, 1e99).schedule().evaluations())
        .isEqualTo(40_000);
    assertThat(Budget.of(Searches.LOCAL, 20, 20, 50, 3, 1e99).schedule().evaluations())
        .isEqualTo(120_000);
  }
}
