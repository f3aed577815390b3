package io.permscape.cli;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import io.permscape.experiment.Selection;
import io.permscape.results.CsvRows;
import io.permscape.results.InputRecord;
import io.permscape.text.Names;
import io.permscape.text.PermutationList;
import io.permscape.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--as",
      paramLabel = "orders|ranks",
      description = "Whether a line lists the items in order, or each item's rank.")
  @Nullable String meaning;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether the first row is a header.")
  @Nullable String header;

  @Option(
      names = "--columns",
      paramLabel = "FIRST-LAST",
      description = "The columns that hold the labels, counted from 1.")
  @Nullable String columns;

  @Override
  int execute() {
    PermutationList.Hints hints =
        new PermutationList.Hints(
            either("--header", header, "yes", "no"),
            either("--as", meaning, "ranks", "orders"),
            range());
    TextFile text = TextFiles.read(file, file.toString());
    PermutationList list = PermutationList.parse(text, hints);
    Map<String, String> facts = new LinkedHashMap<>(Map.of("file", text.name()));
    facts.putAll(list.account());
    new InputRecord("", facts, list.notes()).print(err());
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

  private static Optional<Boolean> either(
      String flag, @Nullable String typed, String yes, String no) {
    if (typed != null && !Names.same(typed, yes) && !Names.same(typed, no)) {
      throw new InputException(
          "%s takes %s or %s, not %s".formatted(flag, yes, no, Names.quoted(typed)));
    }
    return Optional.ofNullable(typed).map(word -> Names.same(word, yes));
  }

  private List<Integer> range() {
    if (columns == null) {
      return List.of();
    }
    Matcher range = Pattern.compile("([1-9]\\d{0,6})-([1-9]\\d{0,6})").matcher(columns);
    if (!range.matches() || Integer.parseInt(range.group(1)) > Integer.parseInt(range.group(2))) {
      throw new InputException(
          "--columns takes the first and the last column of labels, as in 2-6, not "
              + Names.quoted(columns));
    }
    return List.of(Integer.valueOf(range.group(1)), Integer.valueOf(range.group(2)));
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
