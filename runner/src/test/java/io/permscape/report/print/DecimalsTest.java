package io.permscape.report.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "1 0.91449 -0.0002, 1.000 0.914 0.000",
    "0.5 1e-30 0, 0.500 <0.001 0.000",
    "7542 2666666000, 7542 2666666000",
    "49669.26 512.34, 49669.3 512.3",
    "49669.26 -0.25, 49669.260 −0.250",
    "0.00123 0.0004, 0.0012 0.0004",
    "1.234e-9 0, 1.23e−9 0",
    "1.5e300 2, 1.5e300 2"
  })
  void aColumnIsRoundedToOneNumberOfPlaces(String column, String shown) {
    List<Double> values = Arrays.stream(column.split(" ")).map(Double::valueOf).toList();

    assertThat(values.stream().map(Decimals.forValues(values, 3)::format))
        .containsExactly(shown.split(" "));
  }
}
