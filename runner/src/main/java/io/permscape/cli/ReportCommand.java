package io.permscape.cli;

import io.permscape.report.Report;
import io.permscape.results.OutputFolder;
import io.permscape.results.RunRecord;
import io.permscape.results.StoredRun;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Draws the report again from stored results, with no computing and no plugins.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder of results that a run wrote.")
  Path dir = Path.of("");

  @Mixin JsonOption json = new JsonOption();

  @Override
  int execute() {
    // Opening writes to the folder, so one with no run is refused first. The run is read again
    // under the lock, because another may have finished in between.
    StoredRun.read(dir);
    try (OutputFolder folder = OutputFolder.open(dir, err()::println)) {
      RunRecord run = StoredRun.read(dir);
      folder.update(Report.files(run));
      if (json.wanted) {
        json.print(run, this);
      }
    }
    (json.wanted ? err() : out()).println(dir.resolve(Report.PAGE));
    return 0;
  }
}
