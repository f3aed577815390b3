package io.permscape.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import io.permscape.api.SharedData;
import io.permscape.metrics.kernels.GeneratedGroup;
import io.permscape.metrics.kernels.MoveTable;
import io.permscape.testkit.InMemorySharedData;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class FewestMovesTest {
  static final Configured<MutationOperator> TO_FRONT =
      new Listed(n -> n - 1, (p, i) -> p.insert(i + 1, 0));
  private static final Listed ADJACENT_SWAP = new Listed(n -> n - 1, (p, i) -> p.swap(i, i + 1));

  private final Set<Object> built = new HashSet<>();
  private final SharedData values = new InMemorySharedData();
  private final SharedData store =
      new SharedData() {
        @Override
        public <T> T get(Object key, Supplier<T> builder) {
          T value = values.get(key, builder);
          built.add(value);
          return value;
        }
      };

  @Test
  void reversalEditIsTheDepthOfAPlainSearch() {
    Metric metric = new ReversalEdit(store);
    for (int n = 0; n <= 7; n++) {
      List<Permutation> reversals = new ArrayList<>();
      for (int to = 2; to <= n; to++) {
        for (int from = 0; from < to - 1; from++) {
          MutablePermutation move = Permutation.identity(n).mutableCopy();
          move.reverse(from, to);
          reversals.add(move);
        }
      }
      Permutation start = Permutation.random(n, new SplittableRandom(n));
      search(start, reversals)
          .forEach((p, depth) -> assertEquals(depth, metric.distance(p, start)));
    }
    Fixtures.assertMaximumIsReached(metric, 8);
  }

  /** Gollan's permutation and its inverse are the only ones (Bafna and Pevzner, 1996). */
  @Test
  void exactlyTwoPermutationsOfTenNeedNineReversals() {
    MoveTable table = new ReversalEdit(store).table(10);
    int[] byDistance = new int[10];
    for (int rank = 0; rank < 3_628_800; rank++) {
      byDistance[table.fewestMoves(rank)]++;
    }
    assertThat(byDistance).startsWith(1, 45).endsWith(2);
  }

  @Test
  void adjacentSwapsGiveKendallTau() {
    Metric metric = new OperatorEdit(ADJACENT_SWAP, store);
    Permutation b = Permutation.of(3, 0, 6, 1, 5, 4, 2);
    for (Permutation a : Fixtures.all(7)) {
      assertEquals(Definitions.distance("kendall-tau", a, b), metric.distance(a, b));
    }
    assertThat(metric.maximum(7)).hasValue(21);
  }

  @Test
  void aOneWayMoveMayAlsoBeUndone() {
    Metric metric = new OperatorEdit(TO_FRONT, store);
    Permutation identity = Permutation.identity(5);
    assertThat(metric.distance(identity, Permutation.of(4, 0, 1, 2, 3))).isEqualTo(1);
    assertThat(metric.distance(identity, Permutation.of(1, 2, 3, 4, 0))).isEqualTo(1);
    assertThat(Fixtures.observedKind(metric, 5)).isEqualTo(Metric.Kind.METRIC);
  }

  @Test
  void aTableIsBuiltAtTheFirstDistanceAndThenShared() {
    Metric first = new ReversalEdit(store);
    assertThat(first.refusal(6)).isEmpty();
    assertThat(first.maximum(6)).hasValue(5);
    first.prepare(Permutation.identity(6));
    assertThat(built).noneMatch(MoveTable.class::isInstance);

    Permutation reversed = Fixtures.reversed(6);
    Permutation identity = Permutation.identity(6);
    assertThat(first.distance(reversed, identity)).isEqualTo(1);
    assertThat(new ReversalEdit(store).distance(reversed, identity)).isEqualTo(1);
    assertThat(new OperatorEdit(ADJACENT_SWAP, store).distance(reversed, identity)).isEqualTo(15);
    assertThat(built).filteredOn(MoveTable.class::isInstance).hasSize(2);
  }

  @Test
  void sizesAboveTenAreRefused() {
    Metric metric = new ReversalEdit(store);
    assertThat(metric.refusal(11).orElseThrow()).contains("up to 10");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> metric.distance(Permutation.identity(30), Fixtures.reversed(30)))
        .withMessageContaining("up to 10");
  }

  @Test
  void anOperatorThatMissesSomePermutationsIsRefused() {
    assertThat(refusal(new Listed(n -> 1, (p, i) -> p.rotateLeft(1)), 6))
        .contains("only 6 of the 720");
    assertThat(refusal(new Listed(n -> n - 2, (p, i) -> p.insert(i, i + 2)), 10))
        .contains("only 1814400 of the 3628800");
    assertThat(refusal(new Listed(n -> 0, (p, i) -> {}), 2)).contains("only 1 of the 2");
  }

  @Test
  void anOperatorThatLooksAtTheElementsIsRefused() {
    Listed swapWithZero = new Listed(n -> n, (p, i) -> p.swap(p.inverse().get(0), i));
    assertThat(refusal(swapWithZero, 5)).contains("depend on the elements");
  }

  @Test
  void anOperatorThatListsNoMovesIsRefused() {
    assertThat(refusal(new Listed(n -> -1, (p, i) -> {}), 5)).contains("does not list");
  }

  @Test
  void anOperatorWithTooManyMovesIsRefused() {
    assertThat(refusal(new Listed(n -> Long.MAX_VALUE, (p, i) -> {}), 5)).contains("too many");
    Listed shuffles = new Listed(n -> 5000, (p, i) -> p.shuffle(0, 10, new SplittableRandom(i)));
    assertThat(refusal(shuffles, 10)).contains("too many");
  }

  @Test
  void theOrderOfAGroupIsWhatASearchReaches() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      int n = 2 + trial % 5;
      List<Permutation> moves = new ArrayList<>();
      for (int k = 0; k <= trial % 3; k++) {
        MutablePermutation move = Permutation.identity(n).mutableCopy();
        Fixtures.edit(move, random);
        moves.add(move);
      }
      assertThat(GeneratedGroup.order(n, moves))
          .isEqualTo(search(Permutation.identity(n), moves).size());
    }
  }

  private String refusal(Listed operator, int size) {
    return new OperatorEdit(operator, store).refusal(size).orElseThrow();
  }

  private static Map<Permutation, Double> search(Permutation start, List<Permutation> moves) {
    Map<Permutation, Double> depths = new HashMap<>(Map.of(start, 0.0));
    Queue<Permutation> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty()) {
      Permutation p = queue.remove();
      for (Permutation move : moves) {
        MutablePermutation next = p.mutableCopy();
        next.compose(p, move);
        if (depths.putIfAbsent(next, depths.get(p) + 1) == null) {
          queue.add(next);
        }
      }
    }
    return depths;
  }

  /** An operator of numbered moves; with a negative count it does not list them. */
  private record Listed(IntToLongFunction moves, ObjIntConsumer<MutablePermutation> action)
      implements MutationOperator, Configured<MutationOperator> {
    @Override
    public String label() {
      return "listed";
    }

    @Override
    public MutationOperator create() {
      return this;
    }

    @Override
    public void mutate(MutablePermutation p, RandomGenerator random) {
      action.accept(p, (int) random.nextLong(moves.applyAsLong(p.size())));
    }

    @Override
    public Optional<Neighbourhood> neighbourhood(int size) {
      Neighbourhood listing =
          new Neighbourhood() {
            @Override
            public long count() {
              return moves.applyAsLong(size);
            }

            @Override
            public void apply(long move, MutablePermutation p) {
              action.accept(p, (int) move);
            }
          };
      return listing.count() < 0 ? Optional.empty() : Optional.of(listing);
    }
  }
}
