package io.permscape.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A result table, which the runner writes as CSV and LaTeX and shows in the report. It is immutable
 * and safe for any thread.
 *
 * <p>A cell is a {@code String}, a {@code Long} or a finite {@code Double}. An undefined value is
 * the empty string, never NaN.
 *
 * <pre>{@code
 * Table.builder("cost", "Mean cost", "landscape", "samples", "mean")
 *     .caption("Lower is better.")
 *     .row("ring", 1000, 25.4)
 *     .build();
 * }</pre>
 */
public final class Table {
  private final String name;
  private final String title;
  private final String caption;
  private final List<String> columns;
  private final List<List<Object>> rows;
  private final Set<Integer> marked;
  private final boolean detail;
  private final boolean answer;
  private final List<String> headings;

  private Table(Builder builder) {
    name = builder.name;
    title = builder.title;
    caption = builder.caption;
    columns = builder.columns;
    rows = List.copyOf(builder.rows);
    marked = Set.copyOf(builder.marked);
    detail = builder.detail;
    answer = builder.answer;
    headings = builder.headings;
  }

  /**
   * Starts a table.
   *
   * @param name the file's name without its ending: lower-case letters, digits and hyphens
   */
  public static Builder builder(String name, String title, String... columns) {
    return builder(name, title, List.of(columns));
  }

  /** Starts a table whose columns are in a list. */
  public static Builder builder(String name, String title, List<String> columns) {
    return new Builder(FileNames.requireSafe(name), title, List.copyOf(columns));
  }

  /** Returns the file's name without its ending. */
  public String name() {
    return name;
  }

  /** Returns the heading. */
  public String title() {
    return title;
  }

  /** Returns the sentence on how to read it, which may be empty. */
  public String caption() {
    return caption;
  }

  /** Returns the names of the columns. */
  public List<String> columns() {
    return columns;
  }

  /** Returns what the page and LaTeX print above the columns. */
  public List<String> headings() {
    return headings;
  }

  /** Returns the cells, row by row. */
  public List<List<Object>> rows() {
    return rows;
  }

  /** Returns a cell as text. */
  public String text(int row, String column) {
    return cell(row, column).toString();
  }

  /**
   * Returns a cell that holds a number.
   *
   * @throws IllegalArgumentException if it holds text or is undefined
   */
  public double number(int row, String column) {
    if (cell(row, column) instanceof Number number) {
      return number.doubleValue();
    }
    throw new IllegalArgumentException(name + " has no number in row " + row + " of " + column);
  }

  /** Tells whether a row stands out, as the best of its group does. */
  public boolean isMarked(int row) {
    return marked.contains(row);
  }

  /** Tells whether it is raw data, which the report names but does not print. */
  public boolean isDetail() {
    return detail;
  }

  /** Tells whether the summary and the page lead with it. */
  public boolean isAnswer() {
    return answer;
  }

  private Object cell(int row, String column) {
    int index = columns.indexOf(column);
    if (index < 0) {
      throw new IllegalArgumentException(name + " has no column " + column + " in " + columns);
    }
    return rows.get(row).get(index);
  }

  /** Collects rows, on one thread. */
  public static final class Builder {
    private final String name;
    private final String title;
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();
    private final Set<Integer> marked = new HashSet<>();
    private String caption = "";
    private boolean detail;
    private boolean answer;
    private List<String> headings;

    private Builder(String name, String title, List<String> columns) {
      this.name = name;
      this.title = title;
      this.columns = columns;
      headings = columns;
    }

    /** Sets the sentence on how to read the table. */
    public Builder caption(String sentence) {
      caption = sentence;
      return this;
    }

    /** Declares the table raw data, which the report names but does not print. */
    public Builder detail() {
      detail = true;
      return this;
    }

    /**
     * Declares a small table the step's answer. The summary and the page lead with its columns that
     * are not empty.
     */
    public Builder answer() {
      answer = true;
      return this;
    }

    /** Gives each column a heading in words, for the page and LaTeX. The CSV keeps the names. */
    public Builder headings(List<String> words) {
      if (words.size() != columns.size()) {
        throw new IllegalArgumentException(
            "table " + name + " has the columns " + columns + ", but got the headings " + words);
      }
      headings = List.copyOf(words);
      return this;
    }

    /** Adds a row of strings, whole numbers and finite real numbers, one for each column. */
    public Builder row(Object... cells) {
      return row(Arrays.asList(cells));
    }

    /** Adds a row whose cells are in a list. */
    public Builder row(List<?> cells) {
      if (cells.size() != columns.size()) {
        throw new IllegalArgumentException(
            "table " + name + " has the columns " + columns + ", but got the row " + cells);
      }
      Object[] row = new Object[cells.size()];
      for (int i = 0; i < row.length; i++) {
        Object cell = cells.get(i);
        if (cell instanceof String || cell instanceof Long) {
          row[i] = cell;
        } else if (cell instanceof Integer whole) {
          row[i] = whole.longValue();
        } else if (cell instanceof Double real && Double.isFinite(real)) {
          row[i] = real;
        } else {
          throw new IllegalArgumentException(
              "table " + name + " takes text and finite numbers, but got the row " + cells);
        }
      }
      rows.add(List.of(row));
      return this;
    }

    /** Makes the row that was added last stand out. */
    public Builder mark() {
      marked.add(rows.size() - 1);
      return this;
    }

    /** Returns the table. */
    public Table build() {
      return new Table(this);
    }
  }
}
