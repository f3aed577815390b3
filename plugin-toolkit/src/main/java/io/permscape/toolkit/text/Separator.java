package io.permscape.toolkit.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.permscape.api.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to set cells apart, those that are least likely to occur inside a cell first. */
public enum Separator {
  /** CSV with semicolons. */
  SEMICOLON(';'),
  /** CSV with {@code |}, as in Markdown. */
  BAR('|'),
  /** CSV with tabs. */
  TAB('\t'),
  /** CSV with commas. */
  COMMA(','),
  /** Arrows such as {@code ->} and {@code >}, or dashes between blanks. */
  ARROW(
      "(?:^|\\G(?:--?>|=>|>>?|[\u2192\u21d2\u227b]| [-\u2013] ))((?:(?!--?>|=>| [-\u2013] )[^>\u2192\u21d2\u227b])*+)"),
  /** Runs of blanks. A cell with blanks stands in quotation marks. */
  BLANKS("\"((?:[^\"]|\"\")*+)\"(?!\\H)|'([^']*+)'(?!\\H)|([^\\s\\h\u200b]++)"),
  /** Any of the above, for lines that mix them or stand in quotation marks as a whole. */
  MIXED("((?:(?!--?>)[^\\s\\h\u200b,;|\">\u2192])++)|--?>()"),
  /** Hyphens, as in {@code 1-3-2}. */
  HYPHEN("([^-]++)");

  /** The most rows in a file, and cells in a row: the largest instance, with room for titles. */
  static final int MOST = 2_000_100;

  private static final char NO_MARK = 0;
  private static final char END_OF_FILE_MARK = 0x1A;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char ZERO_WIDTH_SPACE = 0x200B;

  /** The character between the cells of CSV. */
  final char mark;

  /** Finds a cell; in CSV, the blanks before a quotation mark, which would make it plain text. */
  private final Pattern pattern;

  Separator(char mark) {
    this.mark = mark;
    pattern = Pattern.compile("(?m)(?<=^|[" + mark + "]) ++(?=[\"'])");
  }

  Separator(String cell) {
    mark = NO_MARK;
    pattern = Pattern.compile(cell);
  }

  /** Tells whether a character shows as a blank, or as nothing. */
  public static boolean isBlank(char c) {
    return c <= ' '
        ? Character.isWhitespace(c) || c == END_OF_FILE_MARK
        : c > '~' && (Character.isSpaceChar(c) || c == BYTE_ORDER_MARK || c == ZERO_WIDTH_SPACE);
  }

  /**
   * Splits one line as a list: the items have no blanks or quotation marks around them, and empty
   * ones are dropped.
   *
   * @param line the number of the line, for messages
   * @throws io.permscape.api.InputException if there are over two million items
   */
  public List<String> items(TextFile file, int line, String text) {
    List<String> items = new ArrayList<>();
    if (mark == NO_MARK) {
      items.addAll(cells(file, line, text));
    } else {
      char quote = text.startsWith("'") && text.endsWith("'") ? '\'' : '"';
      records(file, line, text, quote, (cells, unused) -> items.addAll(cells));
    }
    items.replaceAll(item -> unquoted(trim(item)));
    items.removeIf(String::isEmpty);
    return items;
  }

  private static String unquoted(String item) {
    int last = item.length() - 1;
    return last > 1 && "'\"".indexOf(item.charAt(0)) >= 0 && item.indexOf(item.charAt(0), 1) == last
        ? item.substring(1, last)
        : item;
  }

  /** Splits a whole file into rows of trimmed cells. Blank rows and blank ends of rows go. */
  List<Row> rows(TextFile file) {
    // Counting first spares the memory that the rows of a far too long file would take.
    long lines = file.text().lines().filter(line -> !line.isBlank()).count();
    if (lines > MOST) {
      throw file.mistake(
          1, "the table has %s rows, but at most 2000000 are allowed".formatted(lines));
    }
    List<Row> rows = new ArrayList<>();
    if (mark == NO_MARK) {
      int line = 0;
      for (String text : (Iterable<String>) file.text().lines()::iterator) {
        line++;
        add(rows, line, cells(file, line, text));
      }
    } else {
      boolean unpaired = file.text().chars().filter(c -> c == '"').count() % 2 == 1;
      records(
          file,
          1,
          file.text(),
          '"',
          (cells, line) -> {
            if (cells.stream().anyMatch(cell -> hasSwallowedRows(cell, unpaired))) {
              throw file.mistake(line, "a quotation mark is not closed on its line");
            }
            add(rows, line, cells);
          });
    }
    return rows;
  }

  /** An address may run over several lines, but does not hold numbers in cells of their own. */
  private boolean hasSwallowedRows(String cell, boolean unpaired) {
    return cell.indexOf('\n') >= 0
        && cell.indexOf(mark) >= 0
        && (unpaired
            || Arrays.stream(cell.split("[\n" + mark + "]"))
                    .filter(part -> Numerals.isNumber(part.strip()))
                    .count()
                > 1);
  }

  private List<String> cells(TextFile file, int line, String text) {
    List<String> cells = new ArrayList<>();
    for (Matcher cell = pattern.matcher(text); cell.find(); ) {
      int group = 1;
      while (cell.start(group) < 0) {
        group++;
      }
      cells.add(cell.group(group).replace("\"\"", "\""));
      if (cells.size() > MOST) {
        throw file.mistake(line, "the line has more than 2000000 cells");
      }
    }
    return cells;
  }

  private void records(
      TextFile file, int firstLine, String text, char quote, ObjIntConsumer<List<String>> taker) {
    int line = firstLine;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(mark)
            .quoteCharacter(quote)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .build(
                CsvRecordHandler.of(limits -> limits.maxFields(MOST)),
                text.indexOf(quote) < 0 ? text : pattern.matcher(text).replaceAll(""))) {
      for (CsvRecord record : reader) {
        line = firstLine - 1 + (int) record.getStartingLineNumber();
        taker.accept(record.getFields(), line);
      }
    } catch (CsvParseException e) {
      throw file.mistake(
          line,
          "this row or the next cannot be split into cells: it is too long, or a quotation mark is not closed");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void add(List<Row> rows, int line, List<String> fields) {
    List<String> cells = new ArrayList<>(fields);
    cells.replaceAll(cell -> trim(cell).replace('\n', ' '));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty() && !cells.get(0).startsWith("```")) {
      rows.add(new Row(line, cells));
    }
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }
}
