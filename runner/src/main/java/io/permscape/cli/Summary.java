package io.permscape.cli;

import io.permscape.api.Table;
import io.permscape.report.print.PluginMarks;
import io.permscape.report.print.PrintedTable;
import io.permscape.results.RunRecord;
import io.permscape.results.StepResult;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** The findings of a run on the console. */
final class Summary {
  private Summary() {}

  static void print(RunRecord run, PrintWriter out) {
    PluginMarks labels = new PluginMarks(run.pluginLabels());
    for (StepResult step : run.steps()) {
      String analysis = labels.of(step.analysis()).text();
      out.println();
      out.println(step.id().equals(step.analysis()) ? analysis : step.id() + " (" + analysis + ")");
      step.findings().tables().stream()
          .filter(Table::isAnswer)
          .flatMap(table -> lines(PrintedTable.of(table, labels)).stream())
          .forEach(out::println);
      step.findings().sentences().forEach(one -> out.println("  " + labels.title(one).text()));
    }
    out.println();
    if (!run.pluginLabels().isEmpty()) {

      out.println(PluginMarks.FOOTNOTE + ": " + labels.listed());
    }
  }

  /** Lists of names are too wide for columns, so each cell after the second gets a line. */
  private static List<String> lines(PrintedTable table) {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      List<String> cells = new ArrayList<>();
      for (PrintedTable.Column column : table.columns()) {
        String cell = column.cells().get(row).text();
        if (!cell.isEmpty()) {
          cells.add(column.heading().text() + (cells.size() < 2 ? " " : ": ") + cell);
        }
      }
      lines.add("  " + String.join(": ", cells.subList(0, Math.min(2, cells.size()))));
      cells.stream().skip(2).forEach(cell -> lines.add("    " + cell));
    }
    return lines;
  }
}
