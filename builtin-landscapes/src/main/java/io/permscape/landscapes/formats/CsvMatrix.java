package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.landscapes.formats.Sheet.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A table as a square matrix of costs, from the row's city to the column's. */
final class CsvMatrix {
  private final CsvTable table;
  private final List<Row> rows;
  private final int firstColumn;
  private final int size;
  private final List<String> rowNames;
  private final List<String> columnNames;

  private CsvMatrix(CsvTable table, Optional<Row> header, List<Row> rows, int firstColumn) {
    this.table = table;
    this.rows = rows;
    this.firstColumn = firstColumn;
    size = rows.size();
    rowNames = firstColumn == 0 ? List.of() : rows.stream().map(row -> row.get(0)).toList();
    columnNames =
        header
            .filter(row -> row.size() == size || row.size() == size + firstColumn)
            .map(row -> List.copyOf(row.subList(row.size() - size, row.size())))
            .orElse(List.of());
  }

  /** Finds the matrix in a table of a square shape, once the names are set aside. */
  static Optional<CsvMatrix> in(CsvTable table) {
    Row top = table.rows.get(0);
    int count = table.rows.size();
    List<Row> below = table.rows.subList(1, count);
    List<String> left = table.column(0);
    if (table.header.isEmpty()) {
      if (!CellNumbers.isNumber(top.get(0))
          && top.size() == count
          && top.subList(1, count).equals(left.subList(1, count))) {
        return Optional.of(new CsvMatrix(table, Optional.of(top), below, 1));
      }
      if (top.size() == count - 1 && count > 4 && Names.countInOrder(top)) {
        return Optional.of(
            new CsvMatrix(table, Optional.of(top), below, table.width > top.size() ? 1 : 0));
      }
    }
    if (count <= PointColumns.WIDEST_WITHOUT_HEADINGS
        && IntStream.range(1, count).anyMatch(table::isText)) {
      return Optional.empty();
    }
    int width = Math.max(table.width, table.header.map(Row::size).orElse(0));
    if (width == count && !table.isText(0)) {
      return Optional.of(new CsvMatrix(table, table.header, table.rows, 0));
    }
    // Without this check, a matrix that has lost its last row would pass for one with names.
    boolean named = table.isText(0) || Names.countInOrder(left);
    return width == count + 1 && named
        ? Optional.of(new CsvMatrix(table, table.header, table.rows, 1))
        : Optional.empty();
  }

  /** Tells whether it has a mark of a matrix: the same names both ways, or one diagonal value. */
  boolean isEvident() {
    return hasSameNamesBothWays()
        || IntStream.range(0, size)
                .mapToObj(i -> rows.get(i).cell(firstColumn + i))
                .map(
                    cell -> CellNumbers.isNumber(cell) ? Numerals.parse(cell.replace(',', '.')) : 0)
                .distinct()
                .count()
            == 1;
  }

  boolean hasSameNamesBothWays() {
    HashSet<String> names = new HashSet<>(rowNames);
    return names.size() == size && names.equals(new HashSet<>(columnNames));
  }

  Supplier<Landscape> read() {
    Limit.MATRIX.check(size, table.file, rows.get(0).line());
    table.requireAtMost(firstColumn + size);
    boolean byName = hasSameNamesBothWays();
    int[] columns =
        IntStream.range(0, size)
            .map(j -> firstColumn + (byName ? columnNames.indexOf(rowNames.get(j)) : j))
            .toArray();
    boolean onlyLower = isBlankTriangle(columns, true);
    boolean onlyUpper = !onlyLower && isBlankTriangle(columns, false);
    double[][] costs = new double[size][];
    for (int i = 0; i < size; i++) {
      costs[i] = new double[onlyLower ? i : size];
      for (int j = onlyUpper ? i + 1 : 0; j < costs[i].length; j++) {
        costs[i][j] = i == j ? 0 : table.numbers.at(rows.get(i), columns[j]);
      }
    }
    double[] matrix = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (i != j) {
          matrix[i * size + j] = (j > i ? onlyLower : onlyUpper) ? costs[j][i] : costs[i][j];
        }
      }
    }
    Reading reading = table.reading();
    reading.name(rowNames.isEmpty() ? columnNames : rowNames);
    return reading.tour(size, matrix);
  }

  private boolean isBlankTriangle(int[] columns, boolean upper) {
    for (int i = 0; i < size; i++) {
      for (int j = upper ? i + 1 : 0; j < (upper ? size : i); j++) {
        if (!rows.get(i).cell(columns[j]).isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }
}
