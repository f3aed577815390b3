package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table as a square matrix of costs, from the row's city to the column's, or as one triangle.
 *
 * @param columns the column of each row's city
 * @param names the cities' names, or none
 * @param nameColumn where they are, or -1
 * @param matched whether the columns were found by their headings
 * @param ragged whether it is an upper triangle whose rows are not padded at the left
 */
record CostMatrix(
    Table table,
    List<Integer> columns,
    List<String> names,
    int nameColumn,
    boolean matched,
    boolean ragged) {
  private static final Pattern NO_PART_OF_NAME = Pattern.compile("^x(?=\\d)|[^\\p{L}\\p{N}]");
  private static final int MOST_LABEL_COLUMNS = 3;

  private CostMatrix(
      Table table, List<Integer> columns, List<String> names, int nameColumn, boolean matched) {
    this(table, columns, names, nameColumn, matched, isRagged(table.rows, columns));
  }

  private static boolean isRagged(List<Row> rows, List<Integer> columns) {
    return rows.size() > 2
        && IntStream.range(1, rows.size())
            .allMatch(
                i ->
                    rows.get(i).size() == rows.get(i - 1).size() - 1
                        && columns.get(i) == columns.get(0) + i);
  }

  /** Finds a matrix whose header and one of whose columns have the same names, in any order. */
  static Optional<CostMatrix> byNames(Table table) {
    if (table.header.isEmpty() || table.rows.size() >= table.columnCount()) {
      return Optional.empty();
    }
    // R turns the blanks in a heading into points, and puts an X before a digit.
    UnaryOperator<String> loose =
        name ->
            NO_PART_OF_NAME
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
                .replaceAll("");
    for (UnaryOperator<String> key : List.<UnaryOperator<String>>of(name -> name, loose)) {
      for (int nameColumn : new int[] {0, table.columnCount() - 1, 1, 2}) {
        Optional<CostMatrix> found =
            byNames(table, nameColumn, key, key.equals(loose) && table.isText(nameColumn));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<CostMatrix> byNames(
      Table table, int nameColumn, UnaryOperator<String> key, boolean mayDiffer) {
    Map<String, Integer> headed = new HashMap<>();
    int first = nameColumn < table.columnCount() - 1 ? nameColumn + 1 : 0;
    for (int column = first; column < table.columnCount(); column++) {
      if (column != nameColumn && headed.put(key.apply(table.heading(column)), column) != null) {
        return Optional.empty();
      }
    }
    List<String> names = table.column(nameColumn);
    List<Integer> columns = new ArrayList<>();
    names.forEach(
        name ->
            columns.add(
                name.isEmpty()
                    ? -1
                    : Objects.requireNonNullElse(headed.remove(key.apply(name)), -1)));
    int odd = columns.indexOf(-1);
    if (odd >= 0) {
      return mayDiffer && names.size() > 2 && headed.size() == 1 && odd == columns.lastIndexOf(-1)
          ? withOddName(table, columns, nameColumn, headed.values().iterator().next())
          : Optional.empty();
    }
    // Remarks and totals may stand beside the matrix, but other numbers may mean a lost row.
    for (int spare : new TreeSet<>(headed.values())) {
      if (table.isNumeric(spare)
          && !SummaryRows.isLabel(table.heading(spare))
          && !sumsRows(table, spare, columns)) {
        throw table.file.mistake(
            table.last().line(),
            "the matrix has a column %s but no such row; it is truncated, or that column must go"
                .formatted(Numerals.quote(table.heading(spare))));
      }
    }
    return Optional.of(new CostMatrix(table, columns, names, nameColumn, true));
  }

  /** Pairs the one row and the one column that are left, unless a triangle lacks its diagonal. */
  private static Optional<CostMatrix> withOddName(
      Table table, List<Integer> columns, int nameColumn, int spare) {
    int odd = columns.indexOf(-1);
    columns.set(odd, spare);
    CostMatrix matrix = new CostMatrix(table, columns, table.column(nameColumn), nameColumn, true);
    if (!matrix.hasEvenDiagonal() && !matrix.diagonal().allMatch(Numerals::isNumber)) {
      return Optional.empty();
    }
    table.note(
        "the column %s is taken for the row %s, since all other names agree; name them alike"
            .formatted(table.show(spare), Numerals.quote(matrix.names.get(odd))));
    return Optional.of(matrix);
  }

  private static boolean sumsRows(Table table, int total, List<Integer> columns) {
    return table.rows.stream()
        .allMatch(
            row -> {
              double sum =
                  columns.stream()
                      .mapToDouble(c -> Cells.rough(row.cell(c)))
                      .filter(Double::isFinite)
                      .sum();
              return Math.abs(Cells.rough(row.cell(total)) - sum) <= 1e-6 * Math.abs(sum);
            });
  }

  /** Finds a matrix in a table that is square, once its first columns of labels are set aside. */
  static Optional<CostMatrix> byShape(Table table) {
    int size = table.rows.size();
    int width = table.columnCount();
    if (SummaryRows.isLabel(table.heading(width - 1))) {
      width--;
    }
    // With a blank diagonal, a lower triangle has nothing in its first row or its last column.
    boolean labelled =
        table.isText(0) || (table.header.isPresent() && Cells.isPlaceholder(table.heading(0)));
    int labels = labelled || table.width > size ? Math.max(width - size, labelled ? 1 : 0) : 0;
    if (width < size
        || (labels == 0 && width > size && table.rows.get(0).size() > 1)
        || labels > MOST_LABEL_COLUMNS
        || (size <= PointColumns.WIDEST_WITHOUT_HEADINGS
            && IntStream.range(labels, width).anyMatch(table::isText))) {
      return Optional.empty();
    }
    int nameColumn =
        IntStream.range(0, labels).filter(table::isText).findFirst().orElse(labels - 1);
    boolean named = nameColumn >= 0 && !table.mostly(nameColumn, String::isEmpty);
    List<Integer> columns = IntStream.range(labels, labels + size).boxed().toList();
    CostMatrix matrix =
        new CostMatrix(
            table,
            columns,
            named
                ? table.column(nameColumn)
                : table.header.isEmpty()
                    ? List.of()
                    : columns.stream().map(table::heading).toList(),
            named ? nameColumn : -1,
            false);
    // Without this check, a matrix that has lost its last row would pass for one with names.
    boolean plain =
        labels == 0
            || (labels == 1 && width > size && (table.isText(0) || table.counts(0) || !named));
    return plain
            || (size > 2
                && (width > size
                    ? matrix.hasEmptyDiagonal()
                    : matrix.diagonal().allMatch(String::isEmpty)))
        ? Optional.of(matrix)
        : Optional.empty();
  }

  /** Tells whether cells hold one value throughout. Whatever is no number counts as 0. */
  static boolean isEven(Stream<String> cells) {
    return cells
            .map(cell -> Numerals.isNumber(cell) ? Cells.rough(cell) + 0.0 : 0)
            .distinct()
            .count()
        == 1;
  }

  private boolean hasEvenDiagonal() {
    return isEven(diagonal());
  }

  private Stream<String> diagonal() {
    return IntStream.range(0, columns.size()).mapToObj(i -> cell(i, i));
  }

  /** Tells whether its diagonal is blank or 0, or else barred by a cost of three digits or more. */
  private boolean hasEmptyDiagonal() {
    double cost = Cells.rough(cell(0, 0));
    return hasEvenDiagonal() && !(Math.abs(cost) > 0 && cost < 999);
  }

  /** Tells whether its numbers show it to be a matrix, whatever its headings suggest. */
  boolean isPlainlyCosts() {
    return columns.size() > 2 && (hasEmptyDiagonal() || isBlank(true) || isBlank(false));
  }

  /** Tells whether it has an even diagonal or a blank triangle, which other tables hardly would. */
  boolean looksLikeCosts() {
    return hasEvenDiagonal() || isBlank(true) || isBlank(false);
  }

  /** Returns how far a row is to be moved right, where an upper triangle is not padded. */
  private int indent(int from) {
    return ragged ? Math.max(0, columns.get(0) + columns.size() - table.rows.get(from).size()) : 0;
  }

  private String cell(int from, int to) {
    return table.rows.get(from).cell(place(from, to));
  }

  /** Returns where a cost is in its row; past the end, if a ragged row lacks it. */
  private int place(int from, int to) {
    return to < indent(from) ? table.rows.get(from).size() : columns.get(to) - indent(from);
  }

  private Stream<String> triangle(boolean upper) {
    int size = columns.size();
    return IntStream.range(0, size)
        .boxed()
        .flatMap(
            i -> IntStream.range(upper ? i + 1 : 0, upper ? size : i).mapToObj(j -> cell(i, j)));
  }

  private boolean isBlank(boolean upper) {
    return triangle(upper).allMatch(Cells::isMissing);
  }

  private boolean isZero(boolean upper) {
    return columns.size() > 2 && triangle(upper).allMatch(cell -> Cells.rough(cell) == 0);
  }

  Supplier<Landscape> read() {
    Limit.MATRIX.check(columns.size(), table.file, table.rows.get(0).line());
    table.requireAtMost(table.columnCount());
    boolean onlyLower = isPadding(true);
    boolean onlyUpper = !onlyLower && isPadding(false);
    // A triangle without its diagonal has one city more than it has rows.
    boolean strict = (onlyLower || onlyUpper) && !hasEvenDiagonal() && !matched;
    if (!strict && !matched && !hasEmptyDiagonal()) {
      doubtDiagonal();
    }
    int rows = columns.size();
    // Row by row, so that nothing large is allocated for a table with missing cells.
    double[][] cells = new double[rows][];
    for (int i = 0; i < rows; i++) {
      cells[i] = new double[onlyLower ? i + 1 : rows];
      for (int j = onlyUpper ? i : 0; j < cells[i].length; j++) {
        if (i != j || strict) {
          cells[i][j] = table.numbers.at(table.rows.get(i), place(i, j));
        }
      }
    }
    int extra = strict ? 1 : 0;
    int size = rows + extra;
    double[] matrix = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double down = onlyUpper ? cells[j][i - extra] : cells[i - extra][j];
        matrix[i * size + j] = down;
        matrix[j * size + i] = onlyLower || onlyUpper ? down : cells[j][i];
      }
    }
    columns.forEach(column -> table.use(column, "costs"));
    if (nameColumn >= 0) {
      table.use(nameColumn, "names");
    }
    table.reading.name(List.of(strict ? namesWithoutDiagonal(onlyLower) : names));
    table.account();
    String form =
        onlyLower || onlyUpper
            ? "the %s triangle of a symmetric matrix%s"
                .formatted(onlyLower ? "lower" : "upper", strict ? ", without its diagonal" : "")
            : "a matrix of costs from row to column";
    table.reading.noteOddCosts(size, matrix);
    return table.reading.tour("by " + form, size, matrix);
  }

  private boolean isPadding(boolean upper) {
    Optional<Boolean> symmetric = table.hints.symmetric();
    if (!symmetric.orElse(true)) {
      return false;
    }
    if (isBlank(upper)) {
      return true;
    }
    boolean zeros = isZero(upper) && !isZero(!upper) && !isBlank(!upper);
    if (zeros && symmetric.isEmpty()) {
      table.note(
          "the %s triangle is all 0, so the matrix is read as symmetric; if those edges are free, %s"
              .formatted(upper ? "upper" : "lower", Hints.give("symmetric", "no")));
    }
    return zeros;
  }

  /** Nothing but its shape says that such a table holds costs, or that its columns are in order. */
  private void doubtDiagonal() {

    String jobs = "if it holds times of jobs on machines, " + Hints.give("format", "flow-shop");
    if (nameColumn >= 0 && table.header.isPresent() && !hasEvenDiagonal()) {
      throw table.mistake(
          "the table is square, but its headings are not the names of its rows and its diagonal is not 0; if it is a cost matrix, name the rows and columns alike; "
              + jobs);
    }
    table.note("the table is read as a cost matrix, though its diagonal is not 0; " + jobs);
  }

  /** R prints the first city above such a triangle, and the last one beside it. */
  private List<String> namesWithoutDiagonal(boolean lower) {
    if (nameColumn < 0
        && table.header.filter(row -> row.size() == columns.size() + 1).isPresent()) {
      return table.header.get();
    }
    List<String> edge =
        IntStream.range(0, columns.size()).mapToObj(i -> lower ? cell(i, 0) : cell(0, i)).toList();
    if (nameColumn < 0 && table.hints.header().isEmpty() && Cells.areRisingIds(edge)) {
      throw table.mistake(
          "the triangle is ambiguous: its first %s may hold costs or ids; put zeros on its diagonal, or for costs %s"
              .formatted(lower ? "column" : "row", Hints.give("header", "no")));
    }
    if (nameColumn < 0 || table.header.isEmpty()) {
      table.note(
          "the triangle's diagonal is not 0, so it is read as costs too, between %s cities; if it is not, put zeros there"
              .formatted(columns.size() + 1));
      return List.of();
    }
    List<String> all = new ArrayList<>(names);
    all.add(lower ? 0 : all.size(), table.heading(columns.get(lower ? 0 : all.size() - 1)));
    return all;
  }
}
