package io.permscape.report.print;

import io.permscape.api.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table as the page and LaTeX both print it: rounded, marked, and no longer than is read. */
public record PrintedTable(Table source, Label title, List<Column> columns, int rows) {
  static final int MOST_ROWS = 1000;

  private static final int LONGEST_NAME = 36;

  private static final double ORDINARY = 0.001;

  /** Beside ordinary numbers, small ones that reach below this are as good as zero. */
  private static final double NOISE = 1e-9;

  /** A heading with the cells below it. */
  public record Column(Label heading, boolean numeric, List<Label> cells) {
    /** Returns how the page sets a cell: as a number, as text that may wrap, or as a name. */
    public @Nullable String cssClass(int row) {
      if (cells.get(row).text().length() > LONGEST_NAME) {
        return "prose";
      }
      return numeric ? "n" : null;
    }
  }

  public static PrintedTable of(Table table, PluginMarks labels) {
    List<List<Object>> rows = table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size()));
    List<Column> columns = new ArrayList<>();
    boolean ordinary =
        rows.stream()
            .flatMap(List::stream)
            .anyMatch(cell -> cell instanceof Double real && Math.abs(real) >= ORDINARY);
    for (int c = 0; c < table.columns().size(); c++) {
      columns.add(column(labels.of(table.headings().get(c)), rows, c, ordinary, labels));
    }
    if (table.isAnswer()) {
      columns.removeIf(column -> column.cells().stream().allMatch(cell -> cell.text().isEmpty()));
    }
    return new PrintedTable(table, labels.title(table.title()), columns, rows.size());
  }

  private static Column column(
      Label heading, List<List<Object>> rows, int index, boolean ordinary, PluginMarks labels) {
    List<Double> reals = new ArrayList<>();
    boolean numeric = false;
    for (List<Object> row : rows) {
      numeric |= row.get(index) instanceof Number;
      if (row.get(index) instanceof Double real) {
        reals.add(real);
      }
    }
    boolean vanishing =
        ordinary
            && reals.stream().allMatch(real -> Math.abs(real) < ORDINARY)
            && reals.stream().anyMatch(real -> real != 0 && Math.abs(real) < NOISE);
    Decimals decimals = vanishing ? Decimals.toPlaces(reals, 3) : Decimals.forValues(reals, 3);
    List<Label> cells = new ArrayList<>();
    for (List<Object> row : rows) {
      Object cell = row.get(index);
      if (cell instanceof Double real) {
        cells.add(Label.plain(decimals.format(real)));
      } else if (cell instanceof Long whole) {
        cells.add(Label.plain(Decimals.withMinus(whole.toString())));
      } else {
        cells.add(labels.of(cell.toString()));
      }
    }
    return new Column(heading, numeric, cells);
  }

  /** Tells whether the first column changes at this row, beside rows in which it repeats. */
  public boolean startsGroup(int row) {
    return row > 0 && !repeats(row) && (repeats(row - 1) || repeats(row + 1));
  }

  private boolean repeats(int row) {
    if (columns.isEmpty() || row < 1 || row >= rows) {
      return false;
    }
    Column first = columns.get(0);
    return !first.numeric() && first.cells().get(row).equals(first.cells().get(row - 1));
  }

  /** Returns how the page sets a row. */
  public String cssClass(int row) {
    return ((source.isMarked(row) ? "marked " : "") + (startsGroup(row) ? "group" : "")).strip();
  }

  /** Returns the table's own caption, then what the reader must know of how it is printed. */
  public String caption() {
    StringBuilder caption = new StringBuilder(Printable.of(source.caption()));
    if (rows == 0) {
      caption.append(" There are no rows.");
    } else if (rows < source.rows().size()) {
      caption.append(" These are the first ").append(rows).append(" of ");
      caption.append(source.rows().size()).append(" rows; ");
      caption.append(source.name()).append(".csv has them all.");
    }
    if (namesPlugin()) {
      caption.append(' ').append(PluginMarks.FOOTNOTE).append('.');
    }
    return caption.toString().strip();
  }

  private boolean namesPlugin() {
    return title.hasDagger()
        || columns.stream()
            .anyMatch(
                column ->
                    column.heading().hasDagger()
                        || column.cells().stream().anyMatch(Label::hasDagger));
  }
}
