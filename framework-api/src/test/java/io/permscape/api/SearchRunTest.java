package io.permscape.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchRunTest {
  private record First(int size, boolean maximised) implements Landscape {
    @Override
    public double cost(Permutation p) {
      return p.get(0);
    }
  }

  private static Permutation startingWith(int element) {
    MutablePermutation p = Permutation.identity(10).mutableCopy();
    p.swap(0, element);
    return p;
  }

  @Test
  void theCurveHasTheBestCostAfterEachCheckpointsEvaluation() {
    SearchRun run = new SearchRun(new First(10, false), 2, 1, 3, 4, 5, 9);
    IntStream.of(8, 9, 5, 7, 2, 6).forEach(element -> run.cost(startingWith(element)));

    assertThat(run.curve()).containsExactly(8, 5, 5, 2, 2);
    assertThat(run.best()).isEqualTo(startingWith(2));
    assertThat(run.used()).isEqualTo(6);
  }

  @Test
  void forgoneEvaluationsCountAsUsedAndNeverPassTheBudget() {
    SearchRun run = new SearchRun(new First(10, false), 2, 3, 6);
    run.cost(startingWith(8));
    run.forgoUntil(3);
    run.cost(startingWith(5));
    run.forgoUntil(2);
    assertThat(run.used()).isEqualTo(4);
    run.forgoUntil(99);

    assertThat(run.used()).isEqualTo(6);
    assertThat(run.isOver()).isTrue();
    assertThat(run.curve()).containsExactly(8, 5);
  }

  @Test
  void aMaximisedProblemIsNegatedForTheSearchButNotInTheCurve() {
    SearchRun run = new SearchRun(new First(10, true), 2, 2);
    MutablePermutation child = startingWith(3).mutableCopy();
    double before = run.cost(child);
    child.swap(0, 7);

    assertThat(before).isEqualTo(-3);
    assertThat(run.costAfter(child.edit(), before)).isEqualTo(-7);
    assertThat(run.curve()).containsExactly(7);
    assertThat(run.isOver()).isTrue();
    assertThatThrownBy(() -> run.cost(child)).hasMessageContaining("budget of 2");
  }

  @Test
  void checkpointsMustRise() {
    assertThatThrownBy(() -> new SearchRun(new First(10, true), 2, 5, 5))
        .hasMessageContaining("[5, 5]");
  }
}
