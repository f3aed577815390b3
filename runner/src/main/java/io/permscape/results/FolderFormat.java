package io.permscape.results;

import io.permscape.api.InputException;
import java.nio.file.Path;
import java.util.List;

/** The fixed names in a results folder, and the version of its format. */
final class FolderFormat {
  static final int FORMAT = 2;
  static final String RUN = "run.json";
  static final String FINDINGS = "findings.json";
  static final List<String> TOP_FILES = List.of("report.html", FINDINGS, RUN);

  private FolderFormat() {}

  static void requireKnown(long format, Path folder) {
    if (format > FORMAT) {
      throw new InputException(
          "%s: these results have format %s, and this Permscape knows formats up to %s; use a newer Permscape, or another folder"
              .formatted(folder, format, FORMAT));
    }
  }
}
