package io.permscape.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "7542.0, 7542",
    "-0.0, 0",
    "-0.25, -0.25",
    "2.666666E9, 2666666000",
    "1E20, 100000000000000000000",
    "0.30000000000000004, 0.30000000000000004",
    "1E-9, 0.000000001",
    "-1.5E-17, -1.5e-17",
    "1E23, 1e23",
    "2E23, 2e23",
    "2.82879384806159E17, 282879384806159000",
    "0x1p-44, 5.684341886080802e-14",
    "4.9E-324, 5e-324",
    "1.7976931348623157E308, 1.7976931348623157e308"
  })
  void writesPlainDigits(String literal, String expected) {
    assertThat(Numbers.plain(Double.parseDouble(literal))).isEqualTo(expected);
  }

  @Test
  void everyValueReadsBackAndNoShorterDecimalDoes() {
    DoubleStream powersOfTwo = IntStream.range(-1074, 1024).mapToDouble(e -> Math.scalb(1.0, e));
    DoubleStream anyBits = new Random(1).longs(3000).mapToDouble(Double::longBitsToDouble);
    DoubleStream.concat(DoubleStream.concat(powersOfTwo, anyBits), new Random(2).doubles(3000))
        .filter(Double::isFinite)
        .forEach(
            value -> {
              String text = Numbers.plain(value);
              assertThat(Double.parseDouble(text)).isEqualTo(value);
              int fewer = new BigDecimal(text).stripTrailingZeros().precision() - 1;
              for (RoundingMode side : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
                if (fewer > 0) {
                  BigDecimal shorter = new BigDecimal(value).round(new MathContext(fewer, side));
                  assertThat(Double.parseDouble(shorter.toString())).isNotEqualTo(value);
                }
              }
            });
  }
}
