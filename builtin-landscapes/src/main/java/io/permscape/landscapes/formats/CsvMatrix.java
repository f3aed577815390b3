package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.landscapes.formats.Sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A table as a square matrix of costs, from the row's city to the column's.
 *
 * @param rows the row of each city
 * @param columns the column of each city
 * @param names the cities' names, or none
 * @param width the most cells that a row may have
 */
record CsvMatrix(List<Row> rows, List<Integer> columns, List<String> names, int width) {
  /** Finds a matrix whose header and first or last column have the same names, in any order. */
  static Optional<CsvMatrix> byNames(CsvTable table) {
    // Names that are numbers make the header look like a row of data.
    Row header = table.header.orElse(table.rows.get(0));
    List<Row> rows = table.rows.subList(table.header.isPresent() ? 0 : 1, table.rows.size());
    if (table.header.isEmpty() && CellNumbers.isNumber(header.get(0))) {
      return Optional.empty();
    }
    // R leaves out the header's corner cell.
    Row full =
        header.size() == rows.size() && table.width > header.size() ? header.indented() : header;
    return byNames(table, full, rows, 0).or(() -> byNames(table, full, rows, full.size() - 1));
  }

  private static Optional<CsvMatrix> byNames(
      CsvTable table, Row header, List<Row> rows, int nameColumn) {
    Map<String, Integer> headed = new HashMap<>();
    for (int column = 0; column < header.size(); column++) {
      if (column != nameColumn && headed.put(header.get(column), column) != null) {
        return Optional.empty();
      }
    }
    List<String> names = rows.stream().map(row -> row.cell(nameColumn)).toList();
    if (!headed.keySet().containsAll(names) || names.stream().distinct().count() < names.size()) {
      return Optional.empty();
    }
    List<Integer> columns = names.stream().map(headed::remove).toList();
    // Remarks may stand beside the matrix, but a further column of numbers means a lost row.
    for (int spare : headed.values().stream().sorted().toList()) {
      if (table.isNumeric(spare)) {
        throw table.file.mistake(
            table.last().line(),
            "the matrix has a column %s but no such row; it is truncated, or that column must go"
                .formatted(Numerals.quote(header.get(spare))));
      }
    }
    return Optional.of(new CsvMatrix(rows, columns, names, header.size()));
  }

  /**
   * Finds a matrix in a table that is square, once a header and a column of names are set aside.
   */
  static Optional<CsvMatrix> byShape(CsvTable table) {
    Row top = table.rows.get(0);
    int count = table.rows.size();
    if (count <= PointColumns.WIDEST_WITHOUT_HEADINGS
        && IntStream.range(1, count).anyMatch(table::isText)) {
      return Optional.empty();
    }
    if (table.header.isEmpty() && top.size() == count - 1 && count > 4 && Names.countInOrder(top)) {
      return Optional.of(
          from(table.width > top.size() ? 1 : 0, table.rows.subList(1, count), List.of()));
    }
    int width = Math.max(table.width, table.header.map(Row::size).orElse(0));
    if (width == count && !table.isText(0)) {
      List<String> names =
          table.header.filter(row -> row.size() == count).map(List::copyOf).orElse(List.of());
      return Optional.of(from(0, table.rows, names));
    }
    // Without this check, a matrix that has lost its last row would pass for one with names.
    boolean named = table.isText(0) || Names.countInOrder(table.column(0));
    return width == count + 1 && named
        ? Optional.of(from(1, table.rows, table.column(0)))
        : Optional.empty();
  }

  private static CsvMatrix from(int firstColumn, List<Row> rows, List<String> names) {
    int width = firstColumn + rows.size();
    return new CsvMatrix(rows, IntStream.range(firstColumn, width).boxed().toList(), names, width);
  }

  private String cell(int from, int to) {
    return rows.get(from).cell(columns.get(to));
  }

  /** Tells whether its diagonal holds one value throughout, which points hardly would. */
  boolean hasEvenDiagonal() {
    return IntStream.range(0, rows.size())
            .mapToObj(i -> cell(i, i))
            .map(cell -> CellNumbers.isNumber(cell) ? Numerals.parse(cell.replace(',', '.')) : 0)
            .distinct()
            .count()
        == 1;
  }

  Supplier<Landscape> read(CsvTable table) {
    int size = Limit.MATRIX.check(rows.size(), table.file, rows.get(0).line());
    table.requireAtMost(width);
    boolean onlyLower = isBlankTriangle(true);
    boolean onlyUpper = !onlyLower && isBlankTriangle(false);
    // Row by row, so that nothing large is allocated for a table with missing cells.
    double[][] costs = new double[size][];
    for (int i = 0; i < size; i++) {
      costs[i] = new double[onlyLower ? i : size];
      for (int j = onlyUpper ? i + 1 : 0; j < costs[i].length; j++) {
        costs[i][j] = i == j ? 0 : table.numbers.at(rows.get(i), columns.get(j));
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
    reading.name(names);
    return reading.tour(size, matrix);
  }

  private boolean isBlankTriangle(boolean upper) {
    for (int i = 0; i < rows.size(); i++) {
      for (int j = upper ? i + 1 : 0; j < (upper ? rows.size() : i); j++) {
        if (!cell(i, j).isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }
}
