package io.permscape.analyses.optima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Figure;
import io.permscape.toolkit.statistics.Moments;
import org.junit.jupiter.api.Test;

class CloudTest {
  @Test
  void theLineOfAMaximisedProblemIsThatOfItsValues() {
    // The first of Anscombe's four sets, whose fit is y = 3 + x / 2 with r = 0.82.
    double[] x = {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};
    double[] y = {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};
    Moments negated = new Moments(2);
    for (int i = 0; i < x.length; i++) {
      negated.add(x[i], -y[i]);
    }
    Figure.Builder figure = Figure.builder(Figure.Kind.POINTS, "f", "F");
    Cloud.fit(figure, "fit", negated, -1);
    Figure.Line line = figure.build().lines().get(0);

    assertThat(line.label()).isEqualTo("fit, r = 0.82");
    assertThat(line.intercept()).isCloseTo(3, within(0.001));
    assertThat(line.slope()).isCloseTo(0.5, within(0.001));
  }
}
