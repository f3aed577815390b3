package io.permscape.operators;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Edit;
import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.Plugin;
import io.permscape.testkit.OperatorContract;
import java.util.EnumSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInOperatorsTest {
  private final RandomGenerator random = new SplittableRandom(1);

  @Test
  void theGroupPaperIsTheTenOfThePaperInItsOrder() {
    assertThat(
            ServiceLoader.load(Plugin.class).findFirst().orElseThrow().extensions().stream()
                .map(type -> type.getAnnotation(Extension.class))
                .filter(extension -> List.of(extension.groups()).contains("paper"))
                .map(Extension::name))
        .containsExactly(
            "adjacent-swap",
            "swap",
            "insertion",
            "reversal",
            "three-opt",
            "block-move",
            "block-swap",
            "cycle",
            "scramble",
            "uniform-scramble");
  }

  @Test
  void everyOperatorIsAmongTheTestedVariants() {
    assertThat(Variant.all().stream().<Class<?>>map(variant -> variant.create().getClass()))
        .containsAll(new BuiltInOperators().extensions());
  }

  @TestFactory
  Stream<DynamicContainer> everyOperatorKeepsTheContract() {
    return Variant.all().stream()
        .map(
            variant ->
                DynamicContainer.dynamicContainer(
                    variant.label(),
                    new OperatorContract() {
                      @Override
                      protected MutationOperator operator() {
                        return variant.create();
                      }
                    }.keepsTheOperatorContract()));
  }

  @ParameterizedTest
  @MethodSource("io.permscape.operators.Variant#all")
  void everySizeFromOneUpGivesValidPermutations(Variant variant) {
    MutationOperator operator = variant.create();
    for (int size :
        IntStream.concat(IntStream.rangeClosed(1, 130), IntStream.of(70_000)).toArray()) {
      MutablePermutation p = Permutation.identity(size).mutableCopy();
      for (int move = 0; move < (size <= 130 ? 50 : 3); move++) {
        operator.mutate(p, random);
      }
      assertThat(Permutation.of(p.toArray())).isEqualTo(p);
    }
  }

  @ParameterizedTest
  @MethodSource("io.permscape.operators.Variant#all")
  void aUsedOperatorMovesAsANewOneDoes(Variant variant) {
    MutationOperator used = variant.create();
    for (int size : List.of(40, 40, 12, 12, 50)) {
      long seed = random.nextLong();
      MutablePermutation a = Permutation.identity(size).mutableCopy();
      MutablePermutation b = a.mutableCopy();
      used.mutate(a, new SplittableRandom(seed));
      variant.create().mutate(b, new SplittableRandom(seed));
      assertThat(a).isEqualTo(b);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "adjacent-swap, SWAP",
    "swap, SWAP",
    "insertion, BLOCKS",
    "reversal, REVERSAL",
    "block-move, BLOCKS",
    "block-swap, BLOCKS",
    "cycle(kmax=10), POSITIONS",
    "uniform-scramble(u=0.75), POSITIONS",
    "rotation, BLOCKS",
    "two-change, REVERSAL",
    "cycle-alpha(alpha=0.5), POSITIONS"
  })
  void aMoveIsOneEditThatALandscapeCanPrice(String label, Edit.Kind kind) {
    MutationOperator operator = Variant.named(label).create();
    MutablePermutation p = Permutation.identity(5).mutableCopy();
    Set<Edit.Kind> kinds = EnumSet.of(Edit.Kind.NONE);
    for (int move = 0; move < 1000; move++) {
      operator.mutate(p, random);
      kinds.add(p.edit().kind());
      p.revert();
    }
    assertThat(kinds).containsExactly(Edit.Kind.NONE, kind);
  }

  @Test
  void uniformScrambleThatPicksNothingHasNoMoves() {
    MutablePermutation p = Permutation.identity(100).mutableCopy();
    new UniformScramble(0).mutate(p, random);
    assertThat(p).isEqualTo(Permutation.identity(100));
    assertThat(new UniformScramble(0).neighbourhood(100).orElseThrow().count()).isZero();
  }
}
