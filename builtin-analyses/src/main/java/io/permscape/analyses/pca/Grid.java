package io.permscape.analyses.pca;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A matrix with named rows and columns, to show as a table or a heat map.
 *
 * @param rowKind the heading of the column of row names
 */
record Grid(String rowKind, List<String> rows, List<String> columns, Cells cells) {
  interface Cells {
    double at(int row, int column);
  }

  Grid firstColumns(int count) {
    return new Grid(rowKind, rows, columns.subList(0, Math.min(count, columns.size())), cells);
  }

  Grid cappedAt(double most) {
    return new Grid(rowKind, rows, columns, (row, column) -> Math.min(most, cells.at(row, column)));
  }

  Table.Builder table(String name, String title) {
    Table.Builder table =
        Table.builder(name, title, Stream.concat(Stream.of(rowKind), columns.stream()).toList());
    for (int row = 0; row < rows.size(); row++) {
      List<Object> line = new ArrayList<>(List.of(rows.get(row)));
      for (int column = 0; column < columns.size(); column++) {
        line.add(cells.at(row, column));
      }
      table.row(line);
    }
    return table;
  }

  Figure.Builder heatMap(String name, String title) {
    Figure.Builder figure = Figure.builder(Figure.Kind.HEAT_MAP, name, title);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        figure.add(Mark.cell(rows.get(row), columns.get(column), cells.at(row, column)));
      }
    }
    return figure;
  }
}
