package io.permscape.analyses.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.analyses.ProblemClass;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class EvidenceTest {
  private static final int CHANGE = Pairs.CHANGE;

  /** Weighs 10,000 rows of independent uniform values, after an edit that relates them. */
  private static Evidence weigh(UnaryOperator<double[]> relate) {
    SplittableRandom random = new SplittableRandom(2);
    List<double[]> blocks = new ArrayList<>();
    for (int block = 0; block < 200; block++) {
      Moments moments = new Moments(Pairs.VARIABLES);
      for (int pair = 0; pair < 50; pair++) {
        moments.add(relate.apply(random.doubles(Pairs.VARIABLES).toArray()));
      }
      blocks.add(moments.toArray());
    }
    return Evidence.of(blocks, 30, random);
  }

  @Test
  void theAnchorThatDrivesTheChangeNamesTheClassClearly() {
    Evidence evidence =
        weigh(
            row -> {
              row[CHANGE] += row[3];
              return row;
            });

    assertThat(evidence.clear()).isTrue();
    assertThat(evidence.candidates().get(0).problemClass()).isEqualTo(ProblemClass.P_ACYCLIC);
    assertThat(evidence.candidates().get(0).correlation().value())
        .isCloseTo(Math.sqrt(0.5), within(0.02));
    // An independent variable's correlation has the standard error 1 / sqrt(n).
    Interval unrelated = evidence.candidates().get(1).correlation();
    assertThat(unrelated.high() - unrelated.low()).isCloseTo(2 * 1.96 * 0.01, within(0.008));
  }

  @Test
  void twoAnchorsThatExplainItAlikeAreMixed() {
    Evidence evidence =
        weigh(
            row -> {
              row[2] = row[1];
              row[CHANGE] += row[1];
              return row;
            });

    assertThat(evidence.explains()).isTrue();
    assertThat(evidence.clear()).isFalse();
  }

  @Test
  void changesThatFollowNoAnchorAreNotExplained() {
    Evidence evidence = weigh(row -> row);
    assertThat(evidence.explains()).isFalse();
    assertThat(evidence.level()).isFalse();
  }

  @Test
  void aCostThatNeverChangesIsLevel() {
    Evidence evidence =
        weigh(
            row -> {
              row[CHANGE] = 0;
              return row;
            });

    assertThat(evidence.level()).isTrue();
    assertThat(evidence.candidates()).isEmpty();
  }
}
