package io.permscape.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;

class XoshiroTest {
  private final RandomGenerator random = new Streams(7, "step").random("test");

  @Test
  void itGivesTheWordsOfTheJdksXoshiro() {
    long[] state = {0x0102030405060708L, 0x1112131415161718L, 0x2122232425262728L, 0x31L};
    ByteBuffer seed = ByteBuffer.allocate(32);
    seed.asLongBuffer().put(state);
    RandomGenerator jdk = RandomGeneratorFactory.of("Xoshiro256PlusPlus").create(seed.array());
    RandomGenerator ours = new Xoshiro(state[0], state[1], state[2], state[3]);

    for (int i = 0; i < 1000; i++) {
      assertThat(ours.nextLong()).isEqualTo(jdk.nextLong());
    }
  }

  @Test
  void boundedNumbersAreUniformEvenWhereAPlainMultiplicationIsMostBiased() {
    // Without rejection, two residues in three would be half again as likely as the third.
    assertUniformOverThree(() -> random.nextInt(3 << 29) % 3);
    assertUniformOverThree(() -> random.nextInt(-1, 2) + 1);
    assertUniformOverThree(() -> (int) ((random.nextLong(-1, (3L << 61) - 1) + 1) >> 61));
    assertUniformOverThree(() -> (int) (random.nextLong(3L << 61) >> 61));
    assertUniformOverThree(() -> (random.nextInt(-(3 << 29), 3 << 29) / 2 + (3 << 28)) >> 29);
  }

  private static void assertUniformOverThree(IntSupplier draw) {
    int[] counts = new int[3];
    for (int i = 0; i < 90_000; i++) {
      counts[draw.getAsInt()]++;
    }
    double chiSquared = 0;
    for (int count : counts) {
      chiSquared += Math.pow(count - 30_000, 2) / 30_000;
    }
    assertThat(chiSquared).isLessThan(18.4); // exceeded once in 10,000 at two degrees of freedom
  }

  @Test
  void noSingleNumberIsLeftToTheJdk() {
    assertThat(RandomGenerator.class.getMethods())
        .filteredOn(method -> method.getName().startsWith("next"))
        .hasSizeGreaterThan(15)
        .allSatisfy(
            method ->
                assertThat(
                        Xoshiro.class
                            .getMethod(method.getName(), method.getParameterTypes())
                            .getDeclaringClass())
                    .as(method.toString())
                    .isEqualTo(Xoshiro.class));
  }

  /** Release 1.0 left these to the JDK, so on Java 17 a seed gives what it gave then. */
  @Test
  @EnabledOnJre(JRE.JAVA_17)
  void rangesAndBytesAreThoseOfJava17() {
    RandomGenerator words = new Streams(7, "step").random("test");
    @SuppressWarnings("UnnecessaryMethodReference") // It leaves the other methods to the JDK.
    RandomGenerator jdk = words::nextLong;
    for (int i = 0; i < 500; i++) {
      for (long[] range :
          new long[][] {
            {-3, 4}, {8, 24}, {5, 6}, {0, 3L << 61}, {-(3L << 61), 3L << 61}, {Long.MIN_VALUE, 0}
          }) {
        assertThat(random.nextLong(range[0], range[1])).isEqualTo(jdk.nextLong(range[0], range[1]));
      }
      assertThat(random.nextDouble(-1.5, 7)).isEqualTo(jdk.nextDouble(-1.5, 7));
      assertThat(random.nextDouble(0.3)).isEqualTo(jdk.nextDouble(0.3));
      assertThat(random.nextFloat(2, 9)).isEqualTo(jdk.nextFloat(2, 9));
      assertThat(random.nextFloat(3)).isEqualTo(jdk.nextFloat(3));
      byte[][] bytes = new byte[2][i % 20];
      random.nextBytes(bytes[0]);
      jdk.nextBytes(bytes[1]);
      assertThat(bytes[0]).isEqualTo(bytes[1]);
    }
  }

  @Test
  void anEmptyRangeIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> random.nextLong(4, 4));
    assertThatIllegalArgumentException().isThrownBy(() -> random.nextDouble(0));
    assertThatIllegalArgumentException().isThrownBy(() -> random.nextInt(0));
    assertThatIllegalArgumentException().isThrownBy(() -> random.nextInt(4, 4));
  }

  @Test
  void normalAndExponentialNumbersHaveTheirMoments() {
    double squares = 0;
    double waits = 0;
    for (int i = 0; i < 100_000; i++) {
      squares += Math.pow(random.nextGaussian(), 2);
      waits += random.nextExponential();
    }
    assertThat(squares / 100_000).isCloseTo(1, within(0.02));
    assertThat(waits / 100_000).isCloseTo(1, within(0.015));
  }

  @Test
  void streamsDifferBySeedStepAndNamesHoweverTheNamesAreSplit() {
    Set<Long> first = new HashSet<>();
    first.add(new Streams(1, "a").random("bc", 1).nextLong());
    first.add(new Streams(2, "a").random("bc", 1).nextLong());
    first.add(new Streams(1, "ab").random("c", 1).nextLong());
    first.add(new Streams(1, "a").random("b", "c", 1).nextLong());
    first.add(new Streams(1, "a").random("bc", 2).nextLong());

    assertThat(first).hasSize(5).contains(new Streams(1, "a").random("bc", 1L).nextLong());
  }
}
