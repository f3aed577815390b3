package io.permscape.analyses.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private record Unused(String label) implements Configured<Landscape> {
    @Override
    public Landscape create() {
      throw new AssertionError("a budget needs only the size and the effort");
    }
  }

  private static Schedule budget(int size, double effort, double factor) {
    return Budget.schedule(
        new Problem(new Unused("problem"), size, effort, false, List.of()), factor);
  }

  @Test
  void checkpointsArePowersOfTenThenTenTimesTheSizeAndTheLast() {
    assertThat(new Schedule(1, 2500, 2).checkpoints(52))
        .containsExactly(1, 10, 100, 520, 1000, 2500);
    assertThat(new Schedule(1, 100, 2).checkpoints(52)).containsExactly(1, 10, 100);
    assertThat(new Schedule(1, 1, 2).checkpoints(52)).containsExactly(1);
    assertThat(new Schedule(1, Integer.MAX_VALUE, 2).checkpoints(Integer.MAX_VALUE)).hasSize(11);
  }

  @Test
  void aSmallProblemGetsTheCalibratedRaceAndMoreBudgetGivesMoreRuns() {
    assertThat(budget(20, 20, 1)).isEqualTo(new Schedule(30, 200, 100));
    assertThat(budget(20, 20, 3)).isEqualTo(new Schedule(90, 200, 100));
  }

  @Test
  void aCostlyProblemLosesRunsThenMembersThenGenerations() {
    Schedule dear = budget(50, 1000, 1);
    assertThat(dear).isEqualTo(new Schedule(dear.runs(), 500, 100));
    assertThat(dear.runs()).isBetween(10, 29);
    assertThat(budget(50, 10_000, 1).population()).isLessThan(100);
    assertThat(budget(50, 10_000, 1).generations()).isEqualTo(500);
    assertThat(budget(50, 1e6, 1).generations()).isLessThan(500);
  }

  @Test
  void evenTheDearestProblemGetsARaceThatCanBeTested() {
    assertThat(budget(1_000_000, 1e12, 0.001)).isEqualTo(new Schedule(4, 10, 5));
  }
}
