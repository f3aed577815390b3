package io.permscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class DistanceCommandTest {
  @TempDir Path dir;

  @Test
  void everyPairGetsARowAndEveryMetricAColumn() throws IOException {
    String file = write("Three tours\n\nx;y;z\nz;y;x\ny;x;z\n");
    Output output = Cli.run("distance", file, "--metrics", "Kendall_Tau, normalized-deviation");
    assertThat(output.exit()).isZero();
    assertThat(output.out())
        .isEqualTo("a,b,kendall-tau,normalized-deviation\n1,2,3,2\n1,3,1,1\n2,3,2,2\n");
    assertThat(output.err()).contains(":1: passed over \"Three tours\" as a title");
  }

  @Test
  void aSumBeyondTheRangeOfIntIsInPlainDigits() throws IOException {
    assertThat(Cli.run("distance", reversed(2000), "--metrics", "squared-deviation").out())
        .endsWith("\n1,2,2666666000\n");
  }

  @Test
  void theDefaultGroupLeavesOutWithANoteWhatCannotRunAtThatSize() throws IOException {
    Output output = Cli.run("distance", reversed(30));
    assertThat(output.exit()).isZero();
    assertThat(output.out()).startsWith("a,b,exact-match,").doesNotContain("reversal-edit");
    assertThat(output.err()).contains("reversal-edit is left out at size 30");
    assertThat(Cli.run("distance", reversed(5)).out()).contains("reversal-edit");
  }

  @Test
  void everyNameThatIsWrongOrCannotRunIsReportedBeforeAnyOutput() throws IOException {
    Output output = Cli.run("distance", reversed(30), "--metrics", "all,reversal-edit,kendal-tau");
    assertThat(output.exit()).isEqualTo(2);
    assertThat(output.out()).isEmpty();
    assertThat(output.err())
        .contains("\"reversal-edit\" cannot run at size 30", "did you mean \"kendall-tau\"?");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void itStopsWhenNobodyReadsItsFiveBillionRows() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    String file = write("a b\nb a\n".repeat(50_000));
    StringWriter err = new StringWriter();
    assertThat(Main.run(new PrintWriter(closed), new PrintWriter(err), "distance", file))
        .isEqualTo(1);
    assertThat(err.toString()).contains("could not be written");
  }

  @Test
  void aNameThatTheSystemCannotSpellIsRefusedInPlainWords() {
    Output output = Cli.run("distance", "a\0b");
    assertThat(output.exit()).isEqualTo(2);
    assertThat(output.err()).contains("use a UTF-8 locale").doesNotContain("Exception");
  }

  private String reversed(int size) throws IOException {
    return write(
        IntStream.range(0, 2 * size)
            .mapToObj(i -> (i == size ? "\n" : " ") + (i < size ? i : 2 * size - 1 - i))
            .collect(Collectors.joining()));
  }

  private String write(String text) throws IOException {
    return Files.writeString(dir.resolve("my tours.txt"), text).toString();
  }
}
