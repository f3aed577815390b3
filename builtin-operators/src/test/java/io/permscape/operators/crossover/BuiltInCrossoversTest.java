package io.permscape.operators.crossover;

import static io.permscape.operators.crossover.Variant.children;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.api.InputException;
import io.permscape.api.Permutation;
import io.permscape.testkit.Checks;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInCrossoversTest {
  private final RandomGenerator random = new SplittableRandom(1);

  @Test
  void everyCrossoverIsAmongTheTestedVariants() {
    assertThat(Variant.all().stream().<Class<?>>map(variant -> variant.create().getClass()))
        .containsExactlyElementsOf(new BuiltInCrossovers().extensions());
  }

  @ParameterizedTest
  @MethodSource("io.permscape.operators.crossover.Variant#all")
  void keepsTheContract(Variant variant) {
    assertThat(Checks.crossover(variant::create))
        .isNotEmpty()
        .allMatch(result -> result.status() == Checks.Status.PASSED);
  }

  @ParameterizedTest
  @MethodSource("io.permscape.operators.crossover.Variant#all")
  void everySizeFromOneUpGivesValidChildrenAndTheFirstOfAPairIsTheSingleChild(Variant variant) {
    Kernel used = variant.create();
    for (int size : IntStream.concat(IntStream.rangeClosed(1, 130), IntStream.of(5000)).toArray()) {
      for (int trial = 0; trial < 3; trial++) {
        Permutation a = Permutation.random(size, random);
        Permutation b = Permutation.random(size, random);
        long seed = random.nextLong();
        int[] single = a.toArray();
        variant.create().cross(a, b, single, new SplittableRandom(seed));

        List<List<Integer>> pair = children(used, a, b, new SplittableRandom(seed));

        assertThat(pair.get(0)).isEqualTo(Variant.list(Permutation.of(single)));
        assertThat(pair.get(1).stream().sorted().toList()).isEqualTo(Definitions.range(0, size));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aMaskThatLeavesNothingToChanceIsRefused(double u) {
    assertThatThrownBy(() -> new Upmx(u))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("above 0 and below 1");
  }
}
