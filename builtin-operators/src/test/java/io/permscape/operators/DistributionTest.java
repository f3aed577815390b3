package io.permscape.operators;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTest {
  private final RandomGenerator random = new SplittableRandom(1);

  @ParameterizedTest
  @MethodSource("io.permscape.operators.Variant#all")
  void childrenHaveTheStatedDistribution(Variant variant) {
    MutationOperator operator = variant.create();
    for (int size : List.of(6, 1, 2, 3, 4, 5)) {
      Map<List<Integer>, Double> expected = variant.at(size);
      // Enough for the rarest child to be expected five times.
      int draws = (int) Math.max(50_000, 5 / Collections.min(expected.values()));
      Map<Integer, Double> byCode = new HashMap<>();
      expected.forEach((child, probability) -> byCode.put(code(child::get, size), probability));
      requireFit(
          variant + " at size " + size,
          byCode,
          draws,
          operator,
          size,
          child -> code(child::get, size));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 130})
  void uniformScrambleMovesEveryPositionEquallyOftenAcrossWords(int size) {
    MutationOperator operator = new UniformScramble(1 / 3.0);
    Permutation identity = Permutation.identity(size);
    MutablePermutation child = identity.mutableCopy();
    int draws = 20_000;
    int[] picked = new int[size];
    for (int draw = 0; draw < draws; draw++) {
      child.setTo(identity);
      operator.mutate(child, random);
      for (int k = 0; k < child.edit().positionCount(); k++) {
        picked[child.edit().position(k)]++;
      }
    }
    ChiSquared.requireChance(picked, draws, 1 / 3.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40_000, 65_536, 65_537, 100_000})
  void sixteenBitsGiveEveryNumberBelowTheBoundEquallyOftenOrAreDrawnAnew(int bound) {
    RandomGenerator marker =
        new RandomGenerator() {
          @Override
          public long nextLong() {
            throw new AssertionError();
          }

          @Override
          public int nextInt(int limit) {
            return limit;
          }
        };
    int[] counts = new int[bound + 1];
    for (long bits = 0; bits < 65_536; bits++) {
      counts[Draws.below(bound, bits | -1L << 16, marker)]++;
    }
    assertThat(Arrays.stream(counts, 0, bound).distinct()).containsExactly(65_536 / bound);
  }

  @Test
  void swapIsEvenOverPermutationsTooLongForSixteenBits() {
    int size = 100_000;
    // The lower of two uniform positions falls in tenth t with probability (19 - 2t) / 100.
    Map<Integer, Double> expected =
        IntStream.range(0, 10).boxed().collect(Collectors.toMap(t -> t, t -> (19 - 2 * t) / 100.0));
    requireFit(
        "swap",
        expected,
        20_000,
        new Swap(Optional.empty()),
        size,
        child -> child.edit().from() / (size / 10));
  }

  @Test
  void cycleLengthsAreUniformUpToKmaxAtTheSizeOfTheStudy() {
    Map<Integer, Double> expected =
        IntStream.rangeClosed(2, 10).boxed().collect(Collectors.toMap(k -> k, k -> 1 / 9.0));
    requireFit(
        "cycle",
        expected,
        20_000,
        new Cycle(10),
        100,
        child -> (int) IntStream.range(0, 100).filter(i -> child.get(i) != i).count());
  }

  private void requireFit(
      String what,
      Map<Integer, Double> expected,
      int draws,
      MutationOperator operator,
      int size,
      Function<MutablePermutation, Integer> outcome) {
    MutablePermutation child = Permutation.identity(size).mutableCopy();
    ChiSquared.requireFit(
        what,
        expected,
        draws,
        () -> {
          child.revert();
          operator.mutate(child, random);
          return outcome.apply(child);
        });
  }

  private static int code(IntUnaryOperator elements, int size) {
    int code = 0;
    for (int i = 0; i < size; i++) {
      code = code * size + elements.applyAsInt(i);
    }
    return code;
  }
}
