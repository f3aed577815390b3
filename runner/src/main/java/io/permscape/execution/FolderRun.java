package io.permscape.execution;

import io.permscape.report.Report;
import io.permscape.results.OutputFolder;
import io.permscape.results.ResultFiles;
import io.permscape.results.RunRecord;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a study in a results folder: goes on from its stored work, and writes its files. */
public final class FolderRun {
  private FolderRun() {}

  /**
   * Runs it.
   *
   * @param fresh whether to forget the stored work first
   * @param engines opens the engine, once the folder is known to be usable
   */
  public static RunRecord run(
      Study study, Path out, boolean fresh, Supplier<Engine> engines, Progress progress) {
    try (OutputFolder folder = OutputFolder.open(out)) {
      folder.requireFree(study.stepIds());
      RunRecord run;
      try (Engine engine = engines.get()) {
        if (fresh) {
          folder.discardStoredWork();
        }
        run = study.run(engine, folder.store(), progress);
      }
      Map<String, byte[]> files = new LinkedHashMap<>();
      Stream.<Function<RunRecord, Map<String, byte[]>>>of(Report::files, ResultFiles::of)
          .parallel()
          .map(writer -> writer.apply(run))
          .toList()
          .forEach(files::putAll);
      folder.publish(files);
      return run;
    }
  }
}
