package io.permscape.landscapes.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.permscape.api.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a file into rows of trimmed cells, leaving out blank rows and blank margins. */
final class Sheet {
  /** Stands for any run of blanks as the separator. */
  static final char BLANKS = ' ';

  /** The separators, those that are least likely to occur inside a cell first. */
  static final List<Character> SEPARATORS = List.of(';', '|', '\t', ',', BLANKS);

  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("\\s*+\"?sep=(.)\"?\\h*+\n", Pattern.CASE_INSENSITIVE);
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\H++");
  private static final String MARKDOWN_FENCE = "```";
  private static final int ROOM_FOR_TITLES = 100;

  /** As many cells as FastCSV allows. */
  private static final int WIDEST_ROW = 16_384;

  private static final int SAMPLED_LINES = 200;

  /** A row's cells, packed into one string: a string for each would take ten times the memory. */
  static final class Row extends AbstractList<String> {
    private final int line;
    private final String packed;
    private final int[] ends;

    Row(int line, List<String> cells) {
      this.line = line;
      packed = String.join("", cells);
      ends = new int[cells.size()];
      for (int i = 0; i < ends.length; i++) {
        ends[i] = (i == 0 ? 0 : ends[i - 1]) + cells.get(i).length();
      }
    }

    int line() {
      return line;
    }

    /** Returns the row with an empty cell in front. */
    Row indented() {
      return new Row(line, Stream.concat(Stream.of(""), stream()).toList());
    }

    /** Returns a cell, which is empty beyond the row's end. */
    String cell(int column) {
      return column < size() ? get(column) : "";
    }

    @Override
    public String get(int column) {
      return packed.substring(column == 0 ? 0 : ends[column - 1], ends[column]);
    }

    @Override
    public int size() {
      return ends.length;
    }
  }

  private Sheet() {}

  /** Returns the separator that a sep= line names, or else that most lines with digits have. */
  static char separator(TextFile file) {
    Matcher declared = SEPARATOR_LINE.matcher(file.text());
    if (declared.lookingAt() && SEPARATORS.contains(declared.group(1).charAt(0))) {
      return declared.group(1).charAt(0);
    }
    List<String> sample =
        file.text()
            .lines()
            .filter(line -> !line.startsWith("# ") && line.chars().anyMatch(Character::isDigit))
            .limit(SAMPLED_LINES)
            .map(line -> QUOTED.matcher(line).replaceAll("_").strip())
            .toList();
    for (char separator : SEPARATORS) {
      long lines = sample.stream().filter(line -> separates(separator, line)).count();
      if (lines > 0 && 2 * lines >= sample.size()) {
        return separator;
      }
    }
    return BLANKS;
  }

  // A tab beside a comma only pads.
  private static boolean separates(char separator, String line) {
    return line.indexOf(separator) >= 0
        && !(separator == '\t' && (line.contains(",\t") || line.contains("\t,")));
  }

  static List<Row> rows(TextFile file, char separator) {
    // Counting first spares the memory that the rows of a far too long file would take.
    long lines = file.text().lines().filter(line -> !line.isBlank()).count();
    if (lines > Limit.POINTS.most + ROOM_FOR_TITLES) {
      throw file.mistake(
          1,
          "the table has %s rows, but at most %s are allowed".formatted(lines, Limit.POINTS.most));
    }
    List<Row> rows = separator == BLANKS ? splitAtBlanks(file) : splitAt(file, separator);
    if (SEPARATOR_LINE.matcher(file.text()).lookingAt() && !rows.isEmpty()) {
      rows.remove(0);
    }
    int margin =
        rows.stream()
            .filter(row -> row.size() - margin(row) > 1)
            .mapToInt(Sheet::margin)
            .min()
            .orElse(0);
    if (margin > 0) {
      rows.replaceAll(
          row -> new Row(row.line(), row.subList(Math.min(margin, margin(row)), row.size())));
    }
    return rows;
  }

  private static int margin(Row row) {
    int column = 0;
    while (row.get(column).isEmpty()) {
      column++;
    }
    return column;
  }

  private static List<Row> splitAtBlanks(TextFile file) {
    List<Row> rows = new ArrayList<>();
    int line = 0;
    for (String text : (Iterable<String>) file.text().lines()::iterator) {
      List<String> cells =
          WORD.matcher(text)
              .results()
              .limit(WIDEST_ROW + 1)
              .map(word -> word.group(word.group(1) == null ? 0 : 1))
              .toList();
      add(rows, ++line, cells);
      if (cells.size() > WIDEST_ROW) {
        throw file.mistake(line, "the row has more than " + WIDEST_ROW + " cells");
      }
    }
    return rows;
  }

  private static List<Row> splitAt(TextFile file, char separator) {
    List<Row> rows = new ArrayList<>();
    // A quotation mark counts as one only at the very start of its cell.
    String unpadded = file.text().replaceAll("(?m)(?<=^|[" + separator + "]) ++(?=\")", "");
    int line = 1;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(unpadded)) {
      for (CsvRecord record : reader) {
        line = (int) record.getStartingLineNumber();
        if (record.getFields().stream()
            .anyMatch(cell -> cell.contains("\n") && cell.indexOf(separator) >= 0)) {
          throw file.mistake(line, "a quotation mark is not closed on its line");
        }
        add(rows, line, record.getFields());
      }
    } catch (CsvParseException e) {
      throw file.mistake(
          line,
          "the next row cannot be split into cells: it is too long, or a quotation mark is not closed");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  private static void add(List<Row> rows, int line, List<String> fields) {
    List<String> cells = new ArrayList<>(fields);
    cells.replaceAll(Sheet::trim);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty() && !cells.get(0).startsWith(MARKDOWN_FENCE)) {
      rows.add(new Row(line, cells));
    }
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && Words.isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && Words.isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }
}
