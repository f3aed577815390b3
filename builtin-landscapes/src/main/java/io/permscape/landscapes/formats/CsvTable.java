package io.permscape.landscapes.formats;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.Sheet.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The header and the data rows of a sheet, without the titles, comments and footnotes. */
final class CsvTable {
  private static final Pattern TOTAL =
      Pattern.compile("(?:grand )?(?:totals?|sum):?", Pattern.CASE_INSENSITIVE);

  private static final Pattern UNIT =
      Pattern.compile(":?-*+:?|[(\\[]?(?:[ckm]?m|mi|miles|deg|degrees)[)\\]]?");

  final TextFile file;
  final Optional<Row> header;
  final List<Row> rows = new ArrayList<>();
  final CellNumbers numbers;

  /** The number of cells that most rows have; failing that, the most that any has. */
  final int width;

  private final List<Row> footnotes = new ArrayList<>();

  CsvTable(TextFile file, char separator) {
    this.file = file;
    List<Row> all = Sheet.rows(file, separator);
    List<Row> preamble =
        all.stream().takeWhile(row -> numbersIn(row) < 2 || isComment(row)).toList();
    header =
        preamble.stream()
            .filter(row -> row.size() > 1 && numbersIn(row) == 0)
            .filter(row -> !isComment(row) || PointColumns.areNamedIn(row))
            .max(
                Comparator.comparing(PointColumns::areNamedIn)
                    .thenComparing(Row::size)
                    .thenComparing(Row::line));
    int headerLine = header.map(Row::line).orElse(0);
    all.stream()
        .dropWhile(row -> header.isPresent() ? row.line() <= headerLine : isTitle(row))
        .dropWhile(row -> row.stream().allMatch(cell -> UNIT.matcher(cell).matches()))
        .filter(row -> !isComment(row) && !(header.isPresent() && row.equals(header.get())))
        .forEach(rows::add);
    while (!rows.isEmpty() && isFootnote(last())) {
      footnotes.add(0, rows.remove(rows.size() - 1));
    }
    if (!rows.isEmpty() && isCountOfOtherRows(rows.get(0))) {
      rows.remove(0);
    }
    if (rows.size() < 2) {
      throw file.mistake(
          all.isEmpty() ? 1 : all.get(all.size() - 1).line(),
          "expected a cost matrix or points, in at least two rows of numbers");
    }
    width = usualWidth();
    numbers = new CellNumbers(file, separator, rows);
  }

  private static long numbersIn(Row row) {
    return row.stream().filter(CellNumbers::isNumber).limit(2).count();
  }

  /** A name may start with #, as in #1, but is then followed by numbers. */
  private static boolean isComment(Row row) {
    String first = row.get(0);
    return first.startsWith("#")
        && (first.equals("#") || first.startsWith("# ") || numbersIn(row) < 2);
  }

  private static boolean isTitle(Row row) {
    return isComment(row) || (row.size() == 1 && numbersIn(row) == 0);
  }

  /** A lone word may be a name whose numbers were cut off, so a footnote is a phrase. */
  private static boolean isFootnote(Row row) {
    return TOTAL.matcher(row.get(0)).matches()
        || (row.size() == 1 && numbersIn(row) == 0 && row.get(0).contains(" "));
  }

  private boolean isCountOfOtherRows(Row row) {
    return row.size() == 1 && Numerals.parse(row.get(0)) == rows.size() - 1;
  }

  private int usualWidth() {
    Map<Integer, Long> counts = rows.stream().collect(groupingBy(Row::size, counting()));
    return counts.entrySet().stream()
        .filter(count -> 2 * count.getValue() > rows.size())
        .map(Map.Entry::getKey)
        .findAny()
        .orElseGet(() -> rows.stream().mapToInt(Row::size).max().orElseThrow());
  }

  Row last() {
    return rows.get(rows.size() - 1);
  }

  List<String> column(int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  /** Tells whether most of a column's cells are numbers. */
  boolean isNumeric(int column) {
    return 2 * column(column).stream().filter(CellNumbers::isNumber).count() > rows.size();
  }

  /** Tells whether most of a column's cells are words. */
  boolean isText(int column) {
    return 2
            * column(column).stream()
                .filter(cell -> !cell.isEmpty() && !CellNumbers.isNumber(cell))
                .count()
        > rows.size();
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

  /** Starts the reading of the instance, with a note for each row at the end that is left out. */
  Reading reading() {
    Reading reading = new Reading(file, rows.get(0).line());
    footnotes.forEach(
        row ->
            reading.note(
                row.line(),
                "the row " + Numerals.quote(row.get(0)) + " is not a city, and is left out"));
    return reading;
  }
}
