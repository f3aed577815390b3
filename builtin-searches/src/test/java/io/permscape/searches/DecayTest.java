package io.permscape.searches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DecayTest {
  @Test
  void itIsTheExponentialToThirteenDigitsOverItsWholeRange() {
    DoubleStream xs =
        DoubleStream.concat(
            DoubleStream.of(0, Decay.LIMIT),
            new SplittableRandom(1).doubles(100_000, 0, Decay.LIMIT));

    assertThat(xs.map(x -> Math.abs(Decay.of(x) / StrictMath.exp(-x) - 1)).max().orElseThrow())
        .isLessThan(1e-13);
  }
}
