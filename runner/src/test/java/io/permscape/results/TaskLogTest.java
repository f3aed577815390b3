package io.permscape.results;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.permscape.testing.Fuzzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskLogTest {
  private static final int TASKS = 4;

  private Path file;
  private byte[] whole;

  @BeforeEach
  void storeSomeTasks(@TempDir Path dir) throws IOException {
    file = dir.resolve("tasks");
    try (TaskLog log = new TaskLog(file)) {
      IntStream.range(0, TASKS).forEach(task -> log.put(key(task), result(task)));
    }
    whole = Files.readAllBytes(file);
  }

  @Test
  void aLineHoldsTheChecksumTheKeyAndTheBits() throws IOException {
    Files.delete(file);
    try (TaskLog log = new TaskLog(file)) {
      log.put(key(1), new double[] {1, -2.5});
    }
    // From Python's zlib.crc32 and struct.pack(">2d", 1, -2.5).
    assertThat(file).hasContent("f59866a5 " + key(1) + " P/AAAAAAAADABAAAAAAAAA==\n");
  }

  @Test
  void resultsOfAnyLengthComeBackBitForBit() throws IOException {
    double[] awkward = {-0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE};
    double[] large = new Random(1).doubles(50_000).toArray();
    try (TaskLog log = new TaskLog(file)) {
      log.put(key(10), large);
      log.put(key(11), awkward);
    }
    try (TaskLog log = new TaskLog(file)) {
      assertThat(log.get(key(0)).orElseThrow()).isEmpty();
      assertThat(log.get(key(10)).orElseThrow()).isEqualTo(large);
      assertThat(log.get(key(11)).orElseThrow()).isEqualTo(awkward);
      assertThat(log.get(key(12))).isEmpty();
    }
  }

  @Test
  void aFileTornAtAnyByteKeepsItsWholeLinesAndTakesTheRestAgain() throws IOException {
    for (int length = 0; length <= whole.length; length++) {
      long lines = new String(whole, 0, length, US_ASCII).chars().filter(c -> c == '\n').count();
      assertThat(survivorsOf(Arrays.copyOf(whole, length))).isEqualTo(lines);
    }
  }

  @Test
  void aWrongBitAnywhereCostsOnlyTheLinesThatItTouches() throws IOException {
    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = whole.clone();
      damaged[at] = (byte) (damaged[at] ^ (1 << (at % 8)));
      boolean joinsTwoLines = whole[at] == '\n' && at < whole.length - 1;
      assertThat(survivorsOf(damaged)).isEqualTo(TASKS - (joinsTwoLines ? 2 : 1));
    }
  }

  @Test
  void aMutatedFileNeverGivesAWrongResult() {
    Fuzzer.run(300, List.of(whole), this::survivorsOf);
  }

  @Test
  void manyThreadsMayStoreManyTasksEvenWhenInterrupted() throws IOException {
    try (TaskLog log = new TaskLog(file)) {
      IntStream.range(0, 100_000).parallel().forEach(task -> log.put(key(task), result(task)));
      Thread.currentThread().interrupt();
      log.put(key(100_000), result(100_000));
      assertThat(Thread.interrupted()).isTrue();
    }
    try (TaskLog log = new TaskLog(file)) {
      assertThat(IntStream.rangeClosed(0, 100_000))
          .allMatch(task -> Arrays.equals(log.get(key(task)).orElseThrow(), result(task)));
      assertThatIllegalArgumentException().isThrownBy(() -> log.put("x\n", result(1)));
    }
  }

  /** Counts the tasks that the content holds, and checks that the others can be stored again. */
  private int survivorsOf(byte[] content) throws IOException {
    Files.delete(file);
    Files.write(file, content);
    int survivors = TASKS;
    try (TaskLog log = new TaskLog(file)) {
      for (int task = 0; task < TASKS; task++) {
        if (log.get(key(task)).isEmpty()) {
          log.put(key(task), result(task));
          survivors--;
        }
      }
    }
    try (TaskLog log = new TaskLog(file)) {
      for (int task = 0; task < TASKS; task++) {
        assertThat(log.get(key(task)).orElseThrow()).isEqualTo(result(task));
      }
    }
    return survivors;
  }

  private static String key(int task) {
    return HexFormat.of().toHexDigits(task).repeat(8);
  }

  private static double[] result(int task) {
    return new Random(task).doubles(task % 4).toArray();
  }
}
