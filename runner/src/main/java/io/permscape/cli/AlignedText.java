package io.permscape.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Text in aligned columns, a row to a line. */
final class AlignedText {
  private final List<String[]> rows = new ArrayList<>();
  private final int[] widths;

  AlignedText(String... header) {
    widths = new int[header.length];
    add(header);
  }

  void add(String... row) {
    rows.add(row);
    for (int i = 0; i < row.length; i++) {
      widths[i] = Math.max(widths[i], row[i].length());
    }
  }

  void print(PrintWriter out) {
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.length; i++) {
        line.append(row[i]).append(" ".repeat(widths[i] + 2 - row[i].length()));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
