package io.permscape.searches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class UniversalSamplingTest {
  @Test
  void picksWhatAWalkRoundTheWheelPicks() {
    SplittableRandom random = new SplittableRandom(1);
    for (int members = 2; members <= 120; members++) {
      UniversalSampling sampling = new UniversalSampling(members, members - 1);
      for (int trial = 0; trial < 30; trial++) {
        double[] costs = random.doubles(members, -3, 9).map(Math::exp).toArray();
        double[] fitness = Arrays.stream(costs).map(cost -> 1 / (1 + cost)).toArray();
        double spin = random.nextDouble();

        assertThat(Arrays.copyOf(sampling.pick(costs, spin), members - 1))
            .isEqualTo(Textbook.universalSample(fitness, members - 1, spin));
      }
    }
  }

  @Test
  void aMemberIsPickedInProportionToItsFitness() {
    double[] costs = {0, 1, 3, 3};
    UniversalSampling sampling = new UniversalSampling(4, 3);
    double[] shares = new double[4];
    for (int spin = 0; spin < 1000; spin++) {
      Arrays.stream(sampling.pick(costs, spin / 1000.0), 0, 3)
          .forEach(m -> shares[m] += 1 / 3000.0);
    }
    assertThat(shares).containsExactly(new double[] {0.5, 0.25, 0.125, 0.125}, within(0.001));
  }

  @Test
  void fitnessIsPositiveAndFallsWithTheLossOfAnySign() {
    double[] fitness =
        DoubleStream.of(1e300, 5, 0.5, 0, -0.5, -1, -2, -1e300)
            .map(UniversalSampling::fitness)
            .toArray();
    assertThat(fitness).isSorted().doesNotHaveDuplicates();
    assertThat(fitness[0]).isPositive();
  }

  @Test
  void extremeCostsAndSpinsStillPickMembers() {
    for (double loss : new double[] {Double.MAX_VALUE, -Double.MAX_VALUE, 0}) {
      for (double spin : new double[] {0, Math.nextDown(1.0)}) {
        int[] picks = new UniversalSampling(4, 3).pick(new double[] {loss, loss, loss, loss}, spin);
        assertThat(picks).isSorted().endsWith(4);
        assertThat(picks[2]).isLessThan(4);
      }
    }
  }
}
