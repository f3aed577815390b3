package io.permscape.cli;

import io.permscape.results.RunRecord;
import io.permscape.results.StoredRun;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.Option;

/** The flag {@code --json}. */
final class JsonOption {
  @Option(
      names = "--json",
      description = "Prints findings.json, and nothing else, on standard output.")
  boolean wanted;

  void print(RunRecord run, Subcommand command) {
    command.out().print(new String(StoredRun.findingsFile(run), StandardCharsets.UTF_8));
  }
}
