package io.permscape.operators.crossover;

import static io.permscape.operators.crossover.Variant.children;
import static io.permscape.operators.crossover.Variant.list;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Permutation;
import io.permscape.operators.ChiSquared;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrossoverDistributionTest {
  private final RandomGenerator random = new SplittableRandom(1);

  /** The two children are tested together, which shows whether they share their draw. */
  @ParameterizedTest
  @MethodSource("io.permscape.operators.crossover.Variant#all")
  void pairsOfChildrenHaveTheStatedDistribution(Variant variant) {
    Kernel crossover = variant.create();
    // The definition of pbx lists n! orders for each of 2^n tosses.
    for (int size : List.of(variant.label().equals("pbx") ? 5 : 7, 1, 2, 3, 4, 5)) {
      Permutation a = Permutation.random(size, random);
      for (Permutation b : List.of(Permutation.random(size, random), size == 4 ? a : a.inverse())) {
        Map<List<List<Integer>>, Double> expected = variant.definition().of(list(a), list(b));
        ChiSquared.requireFit(
            "%s on %s and %s".formatted(variant, a, b),
            expected,
            (int) Math.max(5000, 5 / Collections.min(expected.values())),
            () -> children(crossover, a, b, random));
      }
    }
  }

  @Test
  void aSegmentLiesBetweenTwoIndependentPositions() {
    Picks picks = Picks.segment();
    ChiSquared.requireFit("segment", Definitions.segments(12), 50_000, () -> drawn(picks, 12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1 / 3.0, 0.8})
  void aMaskPicksEachPositionIndependently(double u) {
    Picks picks = Picks.mask(u);
    ChiSquared.requireFit("mask", Definitions.masks(5, u), 30_000, () -> drawn(picks, 5));
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 130})
  void aMaskIsEvenAcrossWords(int size) {
    Picks picks = Picks.mask(1 / 3.0);
    int[] counts = new int[size];
    for (int draw = 0; draw < 5000; draw++) {
      drawn(picks, size).forEach(position -> counts[position]++);
    }
    ChiSquared.requireChance(counts, 5000, 1 / 3.0);
  }

  private List<Integer> drawn(Picks picks, int size) {
    picks.draw(size, random);
    int[] flagged = IntStream.range(0, size).filter(i -> picks.flags[i] == 1).toArray();
    return Arrays.equals(flagged, Arrays.copyOf(picks.positions, picks.count))
        ? Arrays.stream(flagged).boxed().toList()
        : List.of(-1);
  }

  /** Small tours seldom meet a dead end. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyStepOfALongTourIsOneThatEdgeRecombinationAllows(boolean enhanced) {
    Kernel crossover = enhanced ? new Eer() : new Er();
    for (int trial = 0; trial < 30; trial++) {
      Permutation a = Permutation.random(30, random);
      Permutation b = Permutation.random(30, random);
      List<Integer> child = children(crossover, a, b, random).get(1);
      for (int i = 1; i < 30; i++) {
        assertThat(Definitions.nextInTour(list(b), list(a), enhanced, child.subList(0, i)))
            .contains(child.get(i));
      }
    }
  }
}
