package io.permscape.analyses.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SampleTest {
  private static Sample of(double... values) {
    return Sample.of(values.length, i -> values[i]);
  }

  /** The paired differences of Student (1908), with the figures that R's t.test gives. */
  @Test
  void matchesStudentsSleepData() {
    Sample sample = of(1.2, 2.4, 1.3, 1.3, 0.0, 1.0, 1.8, 0.8, 4.6, 1.4);
    assertThat(sample.mean()).isCloseTo(1.58, within(1e-12));
    assertThat(sample.pValue()).hasValueCloseTo(0.002833, within(1e-6));
    assertThat(sample.estimate().low()).hasValueCloseTo(0.70011, within(1e-4));
    assertThat(sample.estimate().high()).hasValueCloseTo(2.45989, within(1e-4));
  }

  @Test
  void oneValueHasNoSpreadIntervalOrTest() {
    assertThat(of(3).sd()).isEmpty();
    assertThat(of(3).estimate().low()).isEmpty();
    assertThat(of(3).pValue()).isEmpty();
  }

  @Test
  void equalValuesHaveExactlyThatMeanAndNoSpread() {
    assertThat(of(0.1, 0.1, 0.1).mean()).isEqualTo(0.1);
    assertThat(of(0.1, 0.1, 0.1).sd()).hasValue(0);
    assertThat(of(0.1, 0.1, 0.1).pValue()).hasValue(0);
    assertThat(of(0, 0).pValue()).hasValue(1);
  }

  @Test
  void hugeValuesDoNotOverflow() {
    assertThat(of(1e200, 2e200, 3e200).sd()).hasValueCloseTo(1e200, within(1e186));
  }
}
