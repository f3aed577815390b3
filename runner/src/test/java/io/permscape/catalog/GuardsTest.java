package io.permscape.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.api.Decoded;
import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
  private static final Culprit CULPRIT = new Culprit("the suspect");
  private final Permutation a = Permutation.of(2, 0, 1);
  private final Permutation b = Permutation.identity(3);

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1})
  void anImpossibleDistanceIsCaughtOnEveryCall(double wrong) {
    int[] calls = {0};
    Metric metric = new GuardedMetric((x, y) -> ++calls[0] == 100_000 ? wrong : 1, CULPRIT);

    assertThatThrownBy(
            () -> {
              for (int i = 0; i < 100_000; i++) {
                metric.distance(a, b);
              }
            })
        .hasMessageContainingAll("the suspect returned " + wrong, "[2, 0, 1] and [0, 1, 2]");
  }

  @Test
  void aMetricCannotCastItsInputToChangeIt() {
    Metric meddler =
        (x, y) -> {
          ((MutablePermutation) x).swap(0, 1);
          return 0;
        };
    MutablePermutation p = a.mutableCopy();

    assertThatThrownBy(() -> new GuardedMetric(meddler, CULPRIT).distance(p, b))
        .hasMessageContaining("ClassCastException");
    assertThat(p.snapshot()).isEqualTo(a);
  }

  @Test
  void aPreparedMetricThatDisagreesIsCaught() {
    Metric metric =
        new Metric() {
          @Override
          public double distance(Permutation x, Permutation y) {
            return 1;
          }

          @Override
          public PreparedMetric prepare(Permutation reference) {
            return p -> 2;
          }
        };

    assertThatThrownBy(() -> new GuardedMetric(metric, CULPRIT).prepare(b).distance(a))
        .hasMessageContaining("gave 2.0 through prepare but 1.0 through distance");
  }

  @Test
  void aWrongPriceOfAnUnmadeMoveIsCaught() {
    Landscape stale =
        new Landscape() {
          @Override
          public int size() {
            return 3;
          }

          @Override
          public double cost(Permutation p) {
            return p.get(0);
          }

          @Override
          public double costOf(Permutation parent, Move move, double before) {
            return before;
          }
        };
    Move move = new Move(3);
    move.swap(0, 1);

    assertThatThrownBy(() -> new GuardedLandscape(stale, CULPRIT).costOf(a, move, 2))
        .hasMessageContainingAll(
            "gave 2.0 through costOf but 0.0 through cost", "[2, 0, 1]", "1 to 1, 0 to 0, 2 to 2");
  }

  @Test
  void aWrongPriceOfAnEditIsCaught() {
    Landscape stale =
        new Landscape() {
          @Override
          public int size() {
            return 3;
          }

          @Override
          public double cost(Permutation p) {
            return p.get(0);
          }

          @Override
          public double costAfter(Edit edit, double before) {
            return before;
          }
        };
    MutablePermutation child = a.mutableCopy();
    child.swap(0, 1);

    assertThatThrownBy(() -> new GuardedLandscape(stale, CULPRIT).costAfter(child.edit(), 2))
        .hasMessageContaining("gave 2.0 through costAfter but 0.0 through cost");
  }

  @Test
  void aFailureToDecodeNamesTheLandscapeAndTheSolution() {
    Landscape mute =
        new Landscape() {
          @Override
          public int size() {
            return 3;
          }

          @Override
          public double cost(Permutation p) {
            return 0;
          }

          @Override
          public Optional<Decoded> decodeSolution(Permutation p) {
            throw new IllegalStateException("no route");
          }
        };

    assertThatThrownBy(() -> new GuardedLandscape(mute, CULPRIT).decodeSolution(a))
        .hasMessageContainingAll("the suspect", "decodeSolution, on [2, 0, 1]", "no route");
  }

  @Test
  void anOperatorThatReplacesThePermutationLeavesAnEditFromItsParent() {
    MutablePermutation child = a.mutableCopy();

    new GuardedOperator((p, random) -> p.setTo(b), CULPRIT).mutate(child, new SplittableRandom(1));

    assertThat(child.snapshot()).isEqualTo(b);
    assertThat(child.edit().before()).isEqualTo(a);
    child.revert();
    assertThat(child.snapshot()).isEqualTo(a);
  }

  @Test
  void aSearchThatOverspendsOrDoesNothingIsBlamed() {
    Landscape level = new Level(3);
    Search greedy = (run, operator, random) -> IntStream.range(0, 6).forEach(i -> run.cost(a));
    assertThatThrownBy(
            () -> new GuardedSearch(greedy, CULPRIT).search(new SearchRun(level, 2, 5), null, null))
        .hasMessageContainingAll("the suspect", "budget of 5 evaluations is spent", "isOver()");
    assertThatThrownBy(
            () ->
                new GuardedSearch((run, operator, random) -> {}, CULPRIT)
                    .search(new SearchRun(level, 2, 5), null, null))
        .hasMessageContaining("the suspect evaluated nothing");
  }

  private record Level(int size) implements Landscape {
    @Override
    public double cost(Permutation p) {
      return 0;
    }
  }

  @Test
  void anOperatorIsSparedASingleElementAndBlamedOtherwise() {
    var operator = new GuardedOperator((p, random) -> p.swap(0, p.size()), CULPRIT);
    operator.mutate(Permutation.identity(1).mutableCopy(), new SplittableRandom(1));

    assertThatThrownBy(() -> operator.mutate(a.mutableCopy(), new SplittableRandom(1)))
        .hasMessageContainingAll("the suspect threw", "on [2, 0, 1]");
  }
}
