package io.permscape.analyses;

import static java.util.Map.entry;

import io.permscape.api.Table;
import java.util.List;
import java.util.Map;

/** The words that stand above the columns of the built-in tables, on the page and in LaTeX. */
public final class Headings {
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          entry("best_hits", "climbs to the best"),
          entry("fdc", "correlation"),
          entry("mean_alone", "mean of mutation alone"),
          entry("nsc_best", "negative slope, best neighbour"),
          entry("nsc_mean", "negative slope, mean neighbour"),
          entry("nsc_random", "negative slope, random neighbour"),
          entry("p", "p-value"),
          entry("p_behind", "p-value of being behind"),
          entry("p_friedman", "p-value of any difference"),
          entry("p_holm", "corrected p-value"),
          entry("r", "correlation"),
          entry("r1", "correlation over one move"),
          entry("runner_up", "runner-up"),
          entry("runner_up_correlation", "its correlation"),
          entry("sd", "standard deviation"));

  private Headings() {}

  /** Starts a table whose headings are the words for these columns. */
  public static Table.Builder table(String name, String title, String... columns) {
    return table(name, title, List.of(columns));
  }

  /** Starts such a table, whose columns are in a list. */
  public static Table.Builder table(String name, String title, List<String> columns) {
    return Table.builder(name, title, columns)
        .headings(columns.stream().map(Headings::of).toList());
  }

  private static String of(String column) {
    return WORDS.getOrDefault(
        column,
        column
            .replaceFirst("(^|_)low$", "$1lower bound")
            .replaceFirst("(^|_)high$", "$1upper bound")
            .replaceFirst("_(?=(lower|upper) )", ", ")
            .replace('_', ' '));
  }
}
