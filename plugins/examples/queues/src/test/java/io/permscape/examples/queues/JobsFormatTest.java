package io.permscape.examples.queues;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat.Match;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import io.permscape.testkit.LandscapeContract;
import org.junit.jupiter.api.Test;

class JobsFormatTest extends LandscapeContract {
  private final JobsFormat format = new JobsFormat();

  @Override
  protected Landscape landscape() {
    return format.read(new TextFile("a.jobs", "JOBS\n3 1\n\n2 5 # urgent\n4 2\n")).get(0).get();
  }

  @Test
  void eachJobCostsItsWeightUntilItIsDone() {
    assertEquals(3 * 1 + 5 * 5 + 9 * 2, landscape().cost(Permutation.identity(3)));
  }

  @Test
  void otherFilesAreLeftToOtherFormats() {
    assertEquals(Match.NO, format.match(new TextFile("a.txt", "3 1\n2 5\n")));
  }

  @Test
  void aMistakeNamesItsLine() {
    TextFile file = new TextFile("a.jobs", "JOBS\n3 1\n2 five\n");

    String message = assertThrows(InputException.class, () -> format.read(file)).getMessage();

    assertTrue(message.startsWith("a.jobs:3: "), message);
  }
}
