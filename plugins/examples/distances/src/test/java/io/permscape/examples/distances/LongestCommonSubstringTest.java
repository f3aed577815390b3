package io.permscape.examples.distances;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.testkit.MetricContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class LongestCommonSubstringTest extends MetricContract {
  private static final Permutation BLOCKS = Permutation.of(4, 5, 6, 3, 2, 1, 0);

  @Override
  protected Metric metric() {
    return new LongestCommonSubstring(false);
  }

  @Test
  void theElementsOutsideTheLongestBlockCount() {
    assertEquals(4, metric().distance(Permutation.identity(7), BLOCKS));
  }

  @Nested
  class Backwards extends MetricContract {
    @Override
    protected Metric metric() {
      return new LongestCommonSubstring(true);
    }

    @Test
    void aReversedBlockMatches() {
      assertEquals(3, metric().distance(Permutation.identity(7), BLOCKS));
    }
  }
}
