package io.permscape.report.latex;

import io.permscape.report.print.LineBreaks;
import io.permscape.report.print.PrintedTable;
import io.permscape.report.print.PrintedTable.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/**
 * A table as a booktabs fragment that fits the text block of the article class. A wide table gets
 * smaller type, then is cut into parts that repeat the leading columns, and a long one runs over
 * pages.
 */
public final class LatexTable {
  // Lengths are in points. Helvetica at this size is a little wider than Computer Modern in \small.
  private static final double FONT_SIZE = 9.8;
  private static final double TEXT_WIDTH = 345;

  private static final double WIDEST_TEXT = 125;
  private static final double WIDEST_KEYS = 200;
  private static final double HEADING_WRAP = 50;

  private static final int LINES_IN_A_FLOAT = 40;

  /** A size of type, its width relative to the largest, and the space on each side of a column. */
  private enum Type {
    SMALL("\\small", 1, 4),
    FOOTNOTE("\\footnotesize", 0.92, 3),
    SCRIPT("\\scriptsize", 0.87, 2);

    final String settings;
    final double scale;
    final double gap;

    Type(String command, double scale, int padding) {
      this.settings = command + "\\setlength{\\tabcolsep}{" + padding + "pt}\n";
      this.scale = scale;
      this.gap = 2.0 * padding;
    }

    double width(List<Sized> columns) {
      return columns.stream().mapToDouble(sized -> sized.width() * scale + gap).sum();
    }
  }

  /** A column with its width; a paragraph column wraps its cells. */
  private record Sized(Column column, List<String> heading, double width, boolean paragraph) {}

  private final String stepId;
  private final PrintedTable table;
  private final Type type;
  private final List<List<Sized>> parts;

  public LatexTable(String stepId, PrintedTable table) {
    this.stepId = stepId;
    this.table = table;
    List<Sized> columns = table.columns().stream().map(this::sized).toList();
    // The largest type of those that need the fewest parts.
    type =
        Collections.min(
            List.of(Type.values()),
            Comparator.<Type>comparingInt(t -> parts(columns, t).size())
                .thenComparing(t -> -t.scale));
    parts = parts(columns, type);
  }

  public String source() {

    int lines = table.caption().length() / 70;
    for (List<Sized> part : parts) {
      lines += lines(part);
    }
    boolean floats = lines <= LINES_IN_A_FLOAT;
    String body = floats ? asFloat() : asLongTables();
    return (floats
            ? "% Needs \\usepackage{booktabs}\n"
            : "% Needs \\usepackage{booktabs,longtable}\n")
        + (body.contains(LatexText.FOREIGN) ? LatexText.FOREIGN_DEFINITION : "")
        + body;
  }

  private String asFloat() {
    StringJoiner tabulars = new StringJoiner("\\par\\medskip\n");
    for (List<Sized> part : parts) {
      tabulars.add(
          "\\begin{tabular}"
              + alignment(part)
              + head(part)
              + rows(part)
              + "\\bottomrule\n\\end{tabular}\n");
    }
    return "\\begin{table}[htbp]\n\\centering\n"
        + caption()
        + "\n\\smallskip"
        + type.settings
        + tabulars
        + "\\end{table}\n";
  }

  private String asLongTables() {
    StringBuilder latex = new StringBuilder("\\begingroup" + type.settings);
    for (int i = 0; i < parts.size(); i++) {
      List<Sized> part = parts.get(i);
      // Every longtable steps the counter, but the parts are one table.
      latex.append(i == 0 ? "" : "\\addtocounter{table}{-1}\n");
      latex.append("\\begin{longtable}").append(alignment(part));
      latex.append(i == 0 ? caption() : "\\caption[]{(continued)}").append("\\\\\n");
      latex.append(head(part)).append("\\endfirsthead\n").append(head(part)).append("\\endhead\n");
      latex.append("\\bottomrule\n\\endfoot\n").append(rows(part)).append("\\end{longtable}\n");
    }
    return latex.append("\\endgroup\n").toString();
  }

  private String caption() {
    String title = LatexText.escapeBreakable(table.title().text());
    String full = (title + ". " + LatexText.escapeBreakable(table.caption())).strip();
    String key = stepId.replaceAll("[^A-Za-z0-9_-]", "-") + ":" + table.source().name();
    return "\\caption[{" + title + "}]{" + full + "}\\label{tab:" + key + "}";
  }

  private String alignment(List<Sized> part) {
    StringBuilder letters = new StringBuilder(part.isEmpty() ? "l" : "");
    for (Sized sized : part) {
      String side = sized.column().numeric() ? "r" : "l";
      letters.append(
          sized.paragraph() ? "p{" + Math.round(sized.width() * type.scale) + "pt}" : side);
    }
    return "{@{}" + letters + "@{}}\n";
  }

  private static String head(List<Sized> part) {
    StringJoiner cells = new StringJoiner(" & ", "\\toprule\n", " \\\\\n\\midrule\n");
    for (Sized sized : part) {
      List<String> lines = sized.heading().stream().map(LatexText::escape).toList();
      String side = sized.column().numeric() ? "r" : "l";
      cells.add(
          lines.size() <= 1
              ? String.join("", lines)
              : "\\begin{tabular}[b]{@{}"
                  + side
                  + "@{}}"
                  + String.join("\\\\", lines)
                  + "\\end{tabular}");
    }
    return cells.toString();
  }

  private String rows(List<Sized> part) {
    // \raggedright takes over \\ in its cell.
    String end = part.stream().anyMatch(Sized::paragraph) ? " \\tabularnewline\n" : " \\\\\n";
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < table.rows(); row++) {
      StringJoiner cells = new StringJoiner(" & ", "", end);
      for (Sized sized : part) {
        String text = sized.column().cells().get(row).text();
        String cell = sized.paragraph() ? LatexText.escapeBreakable(text) : LatexText.escape(text);
        if (table.source().isMarked(row) && !cell.isEmpty()) {
          cell = "\\textbf{" + cell + "}";
        }
        cells.add(sized.paragraph() ? "\\raggedright " + cell : cell);
      }
      rows.append(table.startsGroup(row) ? "\\addlinespace\n" : "").append(cells);
    }
    return rows.toString();
  }

  /** Estimates the height of a part, its rules included, in lines. */
  private int lines(List<Sized> part) {
    int lines = 2 + part.stream().mapToInt(sized -> sized.heading().size()).max().orElse(0);
    for (int row = 0; row < table.rows() && lines <= LINES_IN_A_FLOAT; row++) {
      double tallest = 1;
      for (Sized sized : part) {
        if (sized.paragraph()) {
          tallest = Math.max(tallest, 1.2 * cellWidth(sized.column(), row) / sized.width());
        }
      }
      lines += (int) Math.ceil(tallest) + (table.startsGroup(row) ? 1 : 0);
    }
    return lines;
  }

  private static List<List<Sized>> parts(List<Sized> columns, Type type) {
    int keys = Math.min(1, columns.size());
    while (keys < columns.size()
        && !columns.get(keys).column().numeric()
        && type.width(columns.subList(0, keys + 1)) <= WIDEST_KEYS) {
      keys++;
    }
    List<List<Sized>> parts = new ArrayList<>();
    List<Sized> part = new ArrayList<>(columns.subList(0, keys));
    for (Sized column : columns.subList(keys, columns.size())) {
      if (part.size() > keys && type.width(part) + column.width() * type.scale > TEXT_WIDTH) {
        parts.add(part);
        part = new ArrayList<>(columns.subList(0, keys));
      }
      part.add(column);
    }
    parts.add(part);
    return parts;
  }

  private Sized sized(Column column) {
    double cells = 0;
    for (int row = 0; row < table.rows(); row++) {
      cells = Math.max(cells, cellWidth(column, row));
    }
    double width = Math.min(cells, WIDEST_TEXT);
    String heading = column.heading().text();
    double wrap =
        Math.max(width, Math.max(HEADING_WRAP, Math.min(WIDEST_TEXT, width(heading) / 3)));
    List<String> lines = LineBreaks.wrap(heading, wrap, WIDEST_TEXT, LatexTable::width);
    for (String line : lines) {
      width = Math.max(width, width(line));
    }
    return new Sized(column, lines, width, cells > WIDEST_TEXT);
  }

  private double cellWidth(Column column, int row) {
    return width(column.cells().get(row).text()) * (table.source().isMarked(row) ? 1.12 : 1);
  }

  private static double width(String text) {
    return LatexText.width(text) * FONT_SIZE;
  }
}
