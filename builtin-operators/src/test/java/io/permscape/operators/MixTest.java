package io.permscape.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.api.Configured;
import io.permscape.api.Edit;
import io.permscape.api.InputException;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class MixTest {
  private final Variant swap = Variant.named("swap");

  @Test
  void mistakesNameTheParameterAndTheWayOut() {
    requireRefused(List.of(), List.of(), "operators", "name some");
    requireRefused(
        List.of(swap), List.of(1.0, 2.0), "weights", "one weight for each of [swap], but has 2");
    requireRefused(List.of(swap), List.of(0.0), "weights", "at least one above 0");
  }

  @Test
  void weightsWhoseSumOverflowsStillShareTheMoves() {
    Mix mix = new Mix(List.of(swap, Variant.named("rotation")), List.of(1e308, 1e308));
    RandomGenerator random = new SplittableRandom(1);
    Set<Edit.Kind> kinds = EnumSet.noneOf(Edit.Kind.class);
    for (int move = 0; move < 100; move++) {
      MutablePermutation p = Permutation.identity(5).mutableCopy();
      mix.mutate(p, random);
      kinds.add(p.edit().kind());
    }
    assertThat(kinds).containsExactly(Edit.Kind.SWAP, Edit.Kind.BLOCKS);
  }

  @Test
  void itIsAsLimitedAsItsMembers() {
    MutationOperator limited =
        new MutationOperator() {
          @Override
          public void mutate(MutablePermutation p, RandomGenerator random) {
            p.swap(0, 7);
          }

          @Override
          public Optional<String> refusal(int size) {
            return size < 8 ? Optional.of("it needs 8 elements") : Optional.empty();
          }
        };
    Mix mix =
        new Mix(List.of(swap, new Variant("far", () -> limited, size -> Map.of())), List.of());
    assertThat(mix.refusal(7)).contains("it includes far: it needs 8 elements");
    assertThat(mix.refusal(8)).isEmpty();
    assertThat(mix.neighbourhood(8)).isEmpty();
  }

  private static void requireRefused(
      List<Configured<MutationOperator>> operators,
      List<Double> weights,
      String parameter,
      String message) {
    assertThatThrownBy(() -> new Mix(operators, weights))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.parameter()).contains(parameter));
  }
}
