package io.permscape.landscapes.formats;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import io.permscape.toolkit.text.Separator;
import io.permscape.toolkit.text.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A user's table: its header, its rows of data, and an account of the columns that were used. */
final class Table {
  private static final int WIDEST = 16_384;
  private static final int SAMPLED_ROWS = 200;

  final TextFile file;
  final Hints hints;
  final Reading reading;
  final CellNumbers numbers;
  final Optional<Row> header;
  final List<Row> rows;

  /** The number of cells that most rows have; failing that, the most that any has. */
  final int width;

  private final Sheet sheet;
  private final Map<Integer, String> used = new TreeMap<>();

  private Table(
      TextFile file,
      Sheet sheet,
      Hints hints,
      Reading reading,
      Optional<Row> header,
      List<Row> rows) {
    if (rows.size() < 2) {
      throw file.mistake(
          sheet.rows().isEmpty() ? 1 : sheet.rows().get(sheet.rows().size() - 1).line(),
          "expected a table, such as a cost matrix or points, in at least two rows of numbers");
    }
    this.file = file;
    this.sheet = sheet;
    this.hints = hints;
    this.reading = reading;
    this.rows = rows;
    width = usualWidth();
    if (Math.max(width, header.map(Row::size).orElse(0)) > WIDEST) {
      throw mistake("the table has more than " + WIDEST + " columns");
    }
    this.header = header.map(this::aligned);
    numbers = new CellNumbers(file, sheet.separator(), rows, hints, reading);
  }

  static Table of(TextFile file, Hints given) {
    List<Sheet> sheets = Sheet.allIn(file);
    Sheet sheet = SheetChoice.among(sheets, file, given);
    Hints hints = given.withoutColumn(sheet.name());
    Reading reading = new Reading(file, sheet.rows().isEmpty() ? 1 : sheet.rows().get(0).line());
    SheetChoice.account(sheet, sheets, reading);
    TableRows found = new TableRows(sheet, hints, reading);
    Table table = new Table(file, sheet, hints, reading, found.header, found.data);
    return found.sized ? table : NumberedHeader.settle(table);
  }

  /** Returns the same table laid out otherwise. */
  Table with(Optional<Row> otherHeader, List<Row> otherRows) {
    return new Table(file, sheet, hints, reading, otherHeader, otherRows);
  }

  /** Returns the table with its columns as rows, under the header that its first column makes. */
  Table transposed() {
    requireAtMost(width);
    if (rows.stream().anyMatch(row -> row.size() < width)) {
      throw mistake("the rows differ in length, but each must have a number for every column");
    }
    List<Row> all = Stream.concat(header.stream(), rows.stream()).toList();
    List<Row> turned =
        IntStream.range(0, width)
            .mapToObj(c -> new Row(rows.get(0).line(), all.stream().map(r -> r.cell(c)).toList()))
            .toList();
    reading.tell("layout", "rows are read as columns");
    return with(Optional.of(turned.get(0)), turned.subList(1, width));
  }

  private int usualWidth() {
    Map<Integer, Long> counts = rows.stream().collect(groupingBy(Row::size, counting()));
    return counts.entrySet().stream()
        .filter(count -> 2 * count.getValue() > rows.size())
        .map(Map.Entry::getKey)
        .findAny()
        .orElseGet(() -> rows.stream().mapToInt(Row::size).max().orElseThrow());
  }

  /** R leaves out the heading of the rows' names, and blanks cannot show an empty one. */
  private Row aligned(Row headings) {
    return headings.size() == width - 1
            && (isText(0) || Cells.areIds(column(0)))
            && !isText(width - 1)
            && !(headings.get(0).isEmpty()
                || (Role.of(headings.get(0)) == Role.NAME && width - 1 < rows.size()))
        ? new Row(headings.line(), Stream.concat(Stream.of(""), headings.stream()).toList())
        : headings;
  }

  /** Returns the key under which JSON holds it, or an empty text. */
  String name() {
    return sheet.name();
  }

  boolean hasBlanksBetweenCells() {
    return sheet.separator() == Separator.BLANKS;
  }

  Row last() {
    return rows.get(rows.size() - 1);
  }

  String heading(int column) {
    return header.map(row -> row.cell(column)).orElse("");
  }

  /** Returns the number of columns that have a heading or usually a cell. */
  int columnCount() {
    return Math.max(width, header.map(Row::size).orElse(0));
  }

  /** Names a column in a message. */
  String show(int column) {
    return heading(column).isEmpty() ? "column " + (column + 1) : Numerals.quote(heading(column));
  }

  String show(List<Integer> columns) {
    int count = columns.size();
    if (header.isEmpty() && count > 1 && columns.get(count - 1) - columns.get(0) == count - 1) {
      return "columns %s to %s".formatted(columns.get(0) + 1, columns.get(0) + count);
    }
    return Reading.listed(columns.stream().map(this::show).toList(), ", ");
  }

  List<String> column(int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  /**
   * Tells whether most of a column's cells pass a test, judging by rows from all over the table.
   */
  boolean mostly(int column, Predicate<String> test) {
    int count = Math.min(rows.size(), SAMPLED_ROWS);
    return 2
            * IntStream.range(0, count)
                .mapToObj(i -> rows.get((int) ((long) i * rows.size() / count)).cell(column))
                .filter(test)
                .count()
        > count;
  }

  boolean isNumeric(int column) {
    return mostly(column, Numerals::isNumber);
  }

  boolean isText(int column) {
    return mostly(column, Cells::isText);
  }

  /** Tells whether a column merely counts the rows. */
  boolean counts(int column) {
    return Numerals.countInOrder(rows.subList(0, 2).stream().map(r -> r.cell(column)).toList())
        && Numerals.countInOrder(column(column));
  }

  /** Returns a column's numbers, and records what they are used as. */
  double[] take(int column, String use) {
    use(column, use);
    return rows.stream().mapToDouble(row -> numbers.at(row, column)).toArray();
  }

  void use(int column, String use) {
    used.put(column, use);
  }

  boolean isUsed(int column) {
    return used.containsKey(column);
  }

  /** Refuses a row with more cells, whose numbers may have slipped into the wrong columns. */
  void requireAtMost(int cells) {
    for (Row row : rows) {
      if (row.size() > cells) {
        throw file.mistake(
            row.line(),
            "the row has %s cells, but the table has %s columns; put a name or a number that holds the separator in quotation marks"
                .formatted(row.size(), cells));
      }
    }
  }

  /** Blames the first row of data. */
  InputException mistake(String message) {
    return file.mistake(rows.get(0).line(), message);
  }

  void note(String note) {
    reading.note(header.orElse(rows.get(0)).line(), note);
  }

  /** Tells the reading of every column, whether it was used or ignored. */
  void account() {
    Map<String, List<Integer>> byUse = new LinkedHashMap<>();
    used.forEach((column, use) -> byUse.computeIfAbsent(use, u -> new ArrayList<>()).add(column));
    reading.tell("header", header.map(row -> "line " + row.line()).orElse("none"));
    reading.tell(
        "columns used",
        byUse.entrySet().stream()
            .map(use -> show(use.getValue()) + " as " + use.getKey())
            .collect(joining("; ")));
    List<Integer> ignored =
        IntStream.range(0, columnCount())
            .filter(c -> !isUsed(c) && !(heading(c).isEmpty() && mostly(c, String::isEmpty)))
            .boxed()
            .toList();
    if (!ignored.isEmpty()) {
      reading.tell("columns ignored", show(ignored));
    }
  }
}
