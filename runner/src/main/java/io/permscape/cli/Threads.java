package io.permscape.cli;

import io.permscape.api.InputException;
import picocli.CommandLine.Option;

/** The flag {@code --threads}. */
final class Threads {
  private static final int MOST = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Tasks run at once; no result depends on it. Default: one for each core.")
  int count = Runtime.getRuntime().availableProcessors();

  int count() {
    if (count < 1 || count > MOST) {
      throw new InputException("--threads takes a number from 1 to " + MOST + ", not " + count);
    }
    return count;
  }
}
