package io.permscape.durability;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In this process the locale stays as it is set, as it does for a program that embeds us. */
class RepeatabilityTest {
  @TempDir static Path dir;
  private static Map<String, String> onOneThread;

  @BeforeAll
  static void runOnOneThread() throws IOException {
    onOneThread = results(1, "en-US");
  }

  @ParameterizedTest
  @CsvSource({"2, de-DE", "7, tr-TR", "7, ar-EG"})
  void tablesAndFiguresHaveTheSameBytesOnAnyThreadsInAnyLocale(int threads, String locale)
      throws IOException {
    assertThat(results(threads, locale))
        .hasSizeGreaterThan(20)
        .containsExactlyEntriesOf(onOneThread);
  }

  private static Map<String, String> results(int threads, String locale) throws IOException {
    String experiment = StudyFiles.write(dir, StudyFiles.EXPERIMENT);
    Path out = dir.resolve(locale);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(locale));
    try {
      Cli.Output output =
          Cli.run("run", experiment, "--out", out.toString(), "--threads", "" + threads);
      assertThat(output.exit()).as(output.err()).isZero();
    } finally {
      Locale.setDefault(before);
    }
    return StudyFiles.results(out);
  }
}
