package io.permscape.landscapes.formats;

import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The totals and averages that spreadsheets and pivot tables put among the data. */
final class SummaryRows {
  /** Nothing else is called so. */
  private static final Pattern SURE =
      Pattern.compile(
          "(?:(?:grand|sub|column|col|row)[ -]?)?(?:totals?|sums?|averages?|avg|means?|median|minimum|maximum|std|sd"
              + "|st\\.? ?dev|count|summe|gesamt\\w*|mittelwert|durchschnitt|somme|moyenne|suma|promedio|totale?)[.:]?",
          Pattern.CASE_INSENSITIVE);

  /** A place or a person may be called so too, so the numbers must agree. */
  private static final Pattern POSSIBLE =
      Pattern.compile(
          "|all|overall|min|max|media|cent(?:re|er|roid)|(?:total|sum|average|mean)\\b.*",
          Pattern.CASE_INSENSITIVE);

  private static final int MOST = 10;
  private static final int FEWEST_TO_PROVE = 3;

  private SummaryRows() {}

  static boolean isLabel(String cell) {
    return SURE.matcher(cell).matches() || cell.equalsIgnoreCase("all");
  }

  /** Takes summaries from both ends of the rows, and points out any others. */
  static void drop(List<Row> rows, Optional<Row> header, Reading reading) {
    int end = rows.size();
    // Summaries stand in a block, and each sums up the rows above the block.
    for (int start = end - 1; start > 1 && start >= rows.size() - MOST; start--) {
      List<Row> above = rows.subList(0, start);
      if (!mayBeSummary(rows.get(start), above, header)) {
        break;
      }
      List<Row> block = rows.subList(start, rows.size());
      if (block.stream()
          .allMatch(
              row -> SURE.matcher(label(row)).matches() || sumsUp(row, above, block.size() > 1))) {
        end = start;
      }
    }
    List<Row> dropped = new ArrayList<>(rows.subList(end, rows.size()));
    rows.subList(end, rows.size()).clear();
    if (rows.size() > 2 && SURE.matcher(label(rows.get(0))).matches()) {
      dropped.add(0, rows.remove(0));
    }
    for (Row row : dropped) {
      reading.leaveOut(row, "a summary");
      reading.note(
          row.line(),
          "the row %s sums up the others, and is left out; if it is data, give it another name"
              .formatted(Numerals.quote(label(row))));
    }
    rows.stream()
        .filter(row -> SURE.matcher(label(row)).matches())
        .findFirst()
        .or(() -> unnamedSummary(rows))
        .ifPresent(
            row ->
                reading.note(
                    row.line(),
                    "this row is read as data; if it is a total or an average of others, delete it"));
  }

  private static Optional<Row> unnamedSummary(List<Row> rows) {
    int last = rows.size() - 1;
    return last > FEWEST_TO_PROVE
            && sumsUp(
                rows.get(last), rows.subList(0, last), label(rows.get(last)).matches("(?i)min|max"))
        ? Optional.of(rows.get(last))
        : Optional.empty();
  }

  private static boolean mayBeSummary(Row row, List<Row> above, Optional<Row> header) {
    String label = label(row);
    if (label.isEmpty()) {
      return !label(above.get(0)).isEmpty()
          && row.cell(above.get(0).indexOf(label(above.get(0)))).isEmpty();
    }
    // The margins of a pivot table have one name, in whatever language, and a sum on the diagonal.
    int column = header.map(cells -> cells.lastIndexOf(label)).orElse(-1);
    return SURE.matcher(label).matches()
        || (column > 0
            ? above.size() >= FEWEST_TO_PROVE && Cells.rough(row.cell(column)) > 0
            : POSSIBLE.matcher(label).matches());
  }

  private static String label(Row row) {
    return row.stream().limit(3).filter(Cells::isText).findFirst().orElse("");
  }

  /** Tells whether a row's last numbers are all the sum or mean of their columns, or an extreme. */
  private static boolean sumsUp(Row row, List<Row> others, boolean orExtremes) {
    boolean[] fits = {true, true, orExtremes, orExtremes};
    int columns = 0;
    for (int column = row.size() - 1;
        column >= (row.size() > 2 ? 1 : 0) && columns < MOST;
        column--) {
      int at = column;
      String cell = row.get(column);
      if (Numerals.isNumber(cell)) {
        columns++;
        DoubleSummaryStatistics all =
            others.stream()
                .mapToDouble(other -> Cells.rough(other.cell(at)))
                .filter(Double::isFinite)
                .summaryStatistics();
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        double rounding = mark < 0 ? 0 : 0.5 * Math.pow(10, mark + 1.0 - cell.length());
        double[] summaries = {all.getSum(), all.getAverage(), all.getMin(), all.getMax()};
        for (int k = 0; k < fits.length; k++) {
          fits[k] &=
              Math.abs(Cells.rough(cell) - summaries[k])
                  <= rounding + 1e-9 * Math.abs(summaries[k]);
        }
      }
    }
    return columns >= 2 && (fits[0] || fits[1] || fits[2] || fits[3]);
  }
}
