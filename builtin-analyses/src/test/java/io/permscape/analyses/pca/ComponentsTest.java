package io.permscape.analyses.pca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComponentsTest {
  @Test
  void twoMetricsHaveTheClosedFormWithTheFirstLargestEntryPositive() {
    Components components = new Components(List.of("a", "b"), new double[][] {{1, 0.6}, {0.6, 1}});
    assertThat(components.eigenvalue(0)).isCloseTo(1.6, within(1e-12));
    assertThat(components.proportion(1)).isCloseTo(0.2, within(1e-12));
    assertThat(components.loading(1, 0)).isCloseTo(Math.sqrt(0.8), within(1e-12));
    assertThat(components.eigenvector(0, 1)).isCloseTo(Math.sqrt(0.5), within(1e-12));
    assertThat(components.eigenvector(1, 1)).isCloseTo(-Math.sqrt(0.5), within(1e-12));
  }

  @Test
  void aComponentIsNamedByTheMetricsThatLoadOnIt() {
    Components components =
        new Components(
            List.of("alone", "a", "b"), new double[][] {{1, 0, 0}, {0, 1, 0.9}, {0, 0.9, 1}});
    assertThat(components.namedBy(0)).containsExactly("a", "b");
    assertThat(components.namedBy(1)).containsExactly("alone");
  }

  /** Few observations and repeated columns give the singular matrices that small sizes do. */
  @Test
  void innerProductsOfLoadingsAreTheCorrelationsEvenOfASingularMatrix() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      int count = random.nextInt(1, 41);
      int[] source = random.ints(count, 0, random.nextInt(1, 41)).toArray();
      Moments moments = new Moments(count);
      for (int k = random.nextInt(2, 30); k > 0; k--) {
        double[] row = random.doubles(40).toArray();
        moments.add(Arrays.stream(source).mapToDouble(column -> row[column]).toArray());
      }
      double[][] matrix = new double[count][count];
      for (int i = 0; i < count * count; i++) {
        matrix[i / count][i % count] = moments.correlation(i / count, i % count).orElseThrow();
      }
      Components components =
          new Components(IntStream.range(0, count).mapToObj(m -> "m" + m).toList(), matrix);

      double worst = 0;
      for (int i = 0; i < count * count; i++) {
        double product = 0;
        for (int c = 0; c < count; c++) {
          product += components.loading(i / count, c) * components.loading(i % count, c);
        }
        worst = Math.max(worst, Math.abs(product - matrix[i / count][i % count]));
      }
      assertThat(worst).isLessThan(1e-9);
      assertThat(IntStream.range(0, count).mapToDouble(c -> -components.eigenvalue(c))).isSorted();
      assertThat(components.cumulative(count - 1)).isEqualTo(1);
    }
  }
}
