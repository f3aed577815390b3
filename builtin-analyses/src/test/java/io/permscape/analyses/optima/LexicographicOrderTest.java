package io.permscape.analyses.optima;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LexicographicOrderTest {
  @Test
  void steppingAndJumpingVisitEveryPermutationInTheSameRisingOrder() {
    MutablePermutation p = Permutation.identity(6).mutableCopy();
    for (int rank = 1; rank < 720; rank++) {
      int[] before = p.toArray();
      LexicographicOrder.advance(p);
      assertThat(Arrays.compare(before, p.toArray())).isNegative();
      assertThat(LexicographicOrder.at(6, rank)).isEqualTo(p);
      assertThat(LexicographicOrder.rank(p)).isEqualTo(rank);
    }
  }

  @Test
  void ranksReachBeyondThirtyTwoBits() {
    assertThat(LexicographicOrder.at(13, 6_227_020_799L).toArray())
        .containsExactly(12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  }
}
