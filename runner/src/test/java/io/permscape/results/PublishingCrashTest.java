package io.permscape.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.permscape.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishingCrashTest {
  private static final int FILES = 300;

  /** Publishes the second edition over the first, and holds the folder until it is killed. */
  static final class SecondRun {
    private SecondRun() {}

    public static void main(String[] args) throws IOException {
      try (OutputFolder folder = OutputFolder.open(Path.of(args[0]), note -> {})) {
        folder.publish(edition("second"));
        System.exit(System.in.read());
      }
    }
  }

  /** Each file marks a phase: drafting, removing outdated files, and moving the drafts. */
  @ParameterizedTest
  @ValueSource(strings = {".permscape/draft-20", "first/t0.csv", "second/t0.csv"})
  void aKillInAnyPhaseLeavesWholeFilesThatTheNextRunKnowsAsOurs(String sign, @TempDir Path dir)
      throws Exception {
    try (OutputFolder folder = OutputFolder.open(dir, note -> {})) {
      folder.publish(edition("first"));
    }
    boolean before = Files.exists(dir.resolve(sign));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                SecondRun.class.getName(),
                dir.toString())
            .start();
    try {
      while (Files.exists(dir.resolve(sign)) == before
          && !Files.exists(dir.resolve("second/t0.csv"))) {
        assertThat(process.isAlive()).isTrue();
        LockSupport.parkNanos(100_000);
      }
      assertThatExceptionOfType(InputException.class)
          .isThrownBy(() -> OutputFolder.open(dir, note -> {}));
    } finally {
      process.destroyForcibly().waitFor();
    }
    for (Path file : results(dir)) {
      assertThat(Files.readString(file)).isIn(content("first"), content("second"));
    }
    try (OutputFolder folder = OutputFolder.open(dir, note -> {})) {
      folder.requireFree(List.of("shared", "first", "second"));
      folder.publish(Map.of("shared/t0.csv", new byte[0]));
    }
    assertThat(results(dir)).containsExactly(dir.resolve("shared/t0.csv"));
    assertThat(dir.resolve(".permscape")).isDirectoryNotContaining("glob:**/draft-*");
  }

  private static List<Path> results(Path dir) throws IOException {
    try (Stream<Path> files = Files.walk(dir)) {
      return files.filter(file -> file.toString().endsWith(".csv")).toList();
    }
  }

  private static Map<String, byte[]> edition(String name) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < FILES; i++) {
      files.put(
          (i < FILES / 2 ? name : "shared") + "/t" + i % (FILES / 2) + ".csv",
          content(name).getBytes(UTF_8));
    }
    return files;
  }

  private static String content(String edition) {
    return (edition + "\n").repeat(2000);
  }
}
