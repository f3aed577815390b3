package io.permscape.catalog;

import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.TextFile;
import io.permscape.testkit.Checks.Result;
import io.permscape.testkit.Checks.Status;
import java.util.List;
import java.util.function.Supplier;

/** What can be checked of a format without one of its files. */
final class FormatChecks {
  private static final List<String> FOREIGN_TEXTS =
      List.of("", "\n", "3\n", "2\n0 1\n1 0\n", "NAME : other\nEOF\n", "x,y\n0.5,-1e3");

  private FormatChecks() {}

  /** Every format judges every instance file, so one that throws would block them all. */
  static List<Result> of(Supplier<InstanceFormat> factory) {
    InstanceFormat format = factory.get();
    String failure = "";
    for (String text : FOREIGN_TEXTS) {
      try {
        var unused = format.match(new TextFile('"' + text.replace("\n", "\\n") + '"', text));
      } catch (ExtensionFailure | InputException e) {
        failure = String.valueOf(e.getMessage());
        break;
      }
    }
    return List.of(
        new Result(
            "judges foreign files without throwing",
            failure.isEmpty() ? Status.PASSED : Status.FAILED,
            failure),
        new Result("reads its own files", Status.SKIPPED, "that needs one; try \"evaluate\""));
  }
}
