package io.permscape.examples.distances;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.testkit.MetricContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class ChebyshevTest extends MetricContract {
  @Override
  protected Metric metric() {
    return new Chebyshev(false);
  }

  @Test
  void theFurthestMoveCounts() {
    assertEquals(4, metric().distance(Permutation.identity(5), Permutation.of(4, 0, 1, 2, 3)));
  }

  @Nested
  class OnARing extends MetricContract {
    @Override
    protected Metric metric() {
      return new Chebyshev(true);
    }

    @Test
    void theLastPositionIsNextToTheFirst() {
      assertEquals(1, metric().distance(Permutation.identity(5), Permutation.of(4, 0, 1, 2, 3)));
    }
  }
}
