package io.permscape.cli;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.experiment.Selection;
import io.permscape.results.CsvRows;
import io.permscape.text.PermutationList;
import io.permscape.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "distance",
    description = "Prints the distances between all pairs of permutations in a file, as CSV.")
final class DistanceCommand extends Subcommand {
  private static final long FLUSH_NANOS = 100_000_000;

  @Parameters(paramLabel = "FILE", description = "A permutation on each line, of any labels.")
  Path file = Path.of("");

  @Option(
      names = "--metrics",
      paramLabel = "NAMES",
      defaultValue = "all",
      description = "Metrics and groups, with commas between. Default: all.")
  List<String> names = new ArrayList<>();

  @Override
  int execute() {
    PermutationList list = PermutationList.parse(TextFiles.read(file, file.toString()));
    list.notes().forEach(this::note);
    int size = list.permutations().get(0).size();
    List<Configured<Metric>> metrics =
        Selection.usable(catalog(), Metric.class, names, size, this::note);
    if (metrics.isEmpty()) {
      throw new InputException(
          "--metrics %s gives no metric to measure with; \"permscape list metrics\" shows the choice"
              .formatted(String.join(",", names)));
    }
    CsvRows rows = new CsvRows(out());
    try {
      print(list.permutations(), metrics, rows);
    } finally {
      rows.flush();
    }
    return 0;
  }

  private void print(List<Permutation> all, List<Configured<Metric>> columns, CsvRows rows) {
    List<Metric> metrics = columns.stream().map(Configured::create).toList();
    List<Object> row = new ArrayList<>(List.of("a", "b"));
    columns.forEach(column -> row.add(column.label()));
    rows.write(row);
    long flushed = System.nanoTime();
    for (int a = 0; a < all.size(); a++) {
      for (int b = a + 1; b < all.size(); b++) {
        row.clear();
        row.add(a + 1);
        row.add(b + 1);
        for (Metric metric : metrics) {
          row.add(metric.distance(all.get(a), all.get(b)));
        }
        rows.write(row);
        if (System.nanoTime() - flushed > FLUSH_NANOS) {
          rows.flush();
          if (out().checkError()) {
            return; // The reader has gone, as "head" does, or the disk is full. Main reports it.
          }
          flushed = System.nanoTime();
        }
      }
    }
  }

  private void note(String note) {
    err().println("note: " + note);
  }
}
