package io.permscape.toolkit.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {
  private static List<double[]> rows(int count, double offset) {
    SplittableRandom random = new SplittableRandom(count);
    List<double[]> rows = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double x = random.nextInt(100);
      rows.add(new double[] {offset + x, offset - x + random.nextInt(50), random.nextDouble()});
    }
    return rows;
  }

  private static Moments of(List<double[]> rows) {
    Moments moments = new Moments(3);
    rows.forEach(moments::add);
    return moments;
  }

  private static double exactCovariance(List<double[]> rows, int i, int j) {
    BigDecimal x = BigDecimal.ZERO;
    BigDecimal y = BigDecimal.ZERO;
    BigDecimal xy = BigDecimal.ZERO;
    for (double[] row : rows) {
      x = x.add(new BigDecimal(row[i]));
      y = y.add(new BigDecimal(row[j]));
      xy = xy.add(new BigDecimal(row[i]).multiply(new BigDecimal(row[j])));
    }
    BigDecimal n = BigDecimal.valueOf(rows.size());
    return xy.multiply(n)
        .subtract(x.multiply(y))
        .divide(n.multiply(n.subtract(BigDecimal.ONE)), MathContext.DECIMAL128)
        .doubleValue();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 127, 128, 129, 1000})
  void covariancesAgreeWithExactArithmetic(int count) {
    List<double[]> rows = rows(count, 0);
    Moments moments = of(rows);
    assertThat(moments.count()).isEqualTo(count);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        assertThat(moments.covariance(i, j)).isCloseTo(exactCovariance(rows, i, j), within(1e-10));
      }
    }
  }

  @Test
  void aMeanOfATrillionLeavesSixDigitsOfTheCovariance() {
    List<double[]> rows = rows(5000, 1e12);
    double exact = exactCovariance(rows, 0, 1);
    assertThat(of(rows).covariance(0, 1) / exact).isCloseTo(1, within(1e-6));
  }

  @Test
  void storedPiecesMergeToTheWhole() {
    List<double[]> rows = rows(1000, 1e6);
    List<double[]> pieces =
        List.of(
            of(List.of()).toArray(),
            of(rows.subList(0, 1)).toArray(),
            of(rows.subList(1, 700)).toArray());
    Moments merged = Moments.merged(3, pieces, 0);
    merged.merge(of(rows.subList(700, 1000)));
    assertThat(merged.count()).isEqualTo(1000);
    assertThat(merged.mean(0))
        .isCloseTo(rows.stream().mapToDouble(row -> row[0]).average().orElseThrow(), within(1e-8));
    assertThat(merged.covariance(0, 1)).isCloseTo(exactCovariance(rows, 0, 1), within(1e-8));
  }

  @Test
  void aThirdVariableChangesNoDigitOfACorrelation() {
    List<double[]> rows = rows(1000, 0.1);
    Moments two = new Moments(2);
    rows.forEach(row -> two.add(row[0], row[2]));
    assertThat(two.correlation(0, 1)).isEqualTo(of(rows).correlation(0, 2));
  }

  @Test
  void aConstantHasNoCorrelationEvenIfItsLastDigitWobbles() {
    Moments moments = new Moments(3);
    for (int k = 0; k < 1000; k++) {
      moments.add(0.1, k % 2 == 0 ? 0.3 : 0.1 + 0.2, k);
    }
    assertThat(moments.correlation(0, 2)).isEmpty();
    assertThat(moments.correlation(1, 2)).isEmpty();
    assertThat(moments.correlation(2, 2)).hasValue(1);
  }
}
