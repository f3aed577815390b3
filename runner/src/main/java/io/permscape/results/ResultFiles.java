package io.permscape.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.permscape.api.Table;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;

/** Turns a run into its data files: a CSV file for each table, run.json and findings.json. */
public final class ResultFiles {
  private ResultFiles() {}

  /** Returns the contents by their paths in the results folder, in a map that the caller owns. */
  public static Map<String, byte[]> of(RunRecord run) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (StepResult step : run.steps()) {
      for (Table table : step.findings().tables()) {
        files.put(step.id() + "/" + table.name() + ".csv", csv(table));
      }
    }
    files.put(FolderFormat.FINDINGS, StoredRun.findingsFile(run));
    files.put(FolderFormat.RUN, StoredRun.runFile(run));
    return files;
  }

  private static byte[] csv(Table table) {
    StringWriter text = new StringWriter();
    CsvRows rows = new CsvRows(text);
    rows.write(table.columns());
    table.rows().forEach(rows::write);
    rows.flush();
    return text.toString().getBytes(UTF_8);
  }
}
