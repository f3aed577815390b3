package io.permscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private static final long SECOND = 1_000_000_000L;
  private final StringWriter shown = new StringWriter();
  private long now;

  @Test
  void theTimeLeftFollowsTheMeasuredPaceAndAddsTheLaterSteps() {
    try (ProgressLine line = new ProgressLine(new PrintWriter(shown), 1, false, () -> now)) {
      line.began("race", 4, 4e9, 7e9);
      now = 10 * SECOND;
      line.advanced(1e9);
      line.show();
      now += SECOND;
      line.show();
    }

    assertThat(shown.toString().lines()).containsExactly("race: 25% (1 of 4 tasks), 37 s left");
  }

  @Test
  void aTerminalsLineIsErasedAtTheEnd() {
    try (ProgressLine line = new ProgressLine(new PrintWriter(shown), 2, true, () -> now)) {
      line.began("a", 2, 6e11, 0);
      line.show();
    }

    assertThat(shown.toString()).matches("a: 0% \\(0 of 2 tasks\\), 5 min left\r +\r");
  }
}
