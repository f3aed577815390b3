package io.permscape.toolkit.text;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.permscape.api.TextFile;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rows of a table as a file holds them, with any titles and header but without blank rows and
 * blank margins. Immutable.
 *
 * <pre>{@code
 * for (Row row : Sheet.allIn(file).get(0).rows()) {
 *   double weight = Numerals.parse(row.cell(1));
 * }
 * }</pre>
 */
public final class Sheet {
  private static final List<Separator> OF_CSV =
      List.of(Separator.SEMICOLON, Separator.BAR, Separator.TAB, Separator.COMMA);
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("\\s*+\"?sep=(.)\"?\\h*+\n", Pattern.CASE_INSENSITIVE);

  /** A cell in quotation marks, or a label of R such as [1,]. */
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\\s;|,])\"(?:[^\"]|\"\")*+\"|\\[(?:\\d++,|,\\d++)]");

  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("(?:[^\\h,\\d-][^\\h,]*+\\h++)*+(?:-?\\d++(?:,\\d++)?+(?:\\h++|$)){2,}+");
  private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}+");
  private static final Pattern BEFORE_WORD = Pattern.compile("(?<=\\H)\\h++(?=\\p{L})");
  private static final int SAMPLED_LINES = 400;

  private final String name;
  private final Separator separator;
  private final List<Row> rows;

  Sheet(String name, Separator separator, List<Row> rows) {
    this.name = name;
    this.separator = separator;
    this.rows = List.copyOf(rows);
  }

  /**
   * Reads a file with the separator that its content shows. JSON and lists in brackets give a sheet
   * for each of their parts; any other file gives one.
   *
   * @throws io.permscape.api.InputException if a quotation mark or a bracket is not closed, or
   *     there are over two million rows
   */
  public static List<Sheet> allIn(TextFile file) {
    List<Sheet> nested = NestedTables.in(file);
    return nested.isEmpty() ? List.of(of(file, separatorOf(file))) : nested;
  }

  /** Reads a file with a given separator. */
  public static Sheet of(TextFile file, Separator separator) {
    List<Row> rows = separator.rows(file);
    if (SEPARATOR_LINE.matcher(file.text()).lookingAt() && !rows.isEmpty()) {
      rows.remove(0);
    }
    if (separator == Separator.BLANKS) {
      joinWords(file, rows);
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
    return new Sheet("", separator, rows);
  }

  /** Returns the key under which JSON holds it, or an empty text. */
  public String name() {
    return name;
  }

  /** Returns what sets its cells apart; for JSON and lists in brackets, the comma. */
  public Separator separator() {
    return separator;
  }

  /** Returns the rows, none of which is empty. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the separator that a sep= line names, or else that most lines with digits have. */
  public static Separator separatorOf(TextFile file) {
    Matcher declared = SEPARATOR_LINE.matcher(file.text());
    char mark = declared.lookingAt() ? declared.group(1).charAt(0) : ' ';
    String head =
        file.text()
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# "))
            .limit(SAMPLED_LINES)
            .collect(joining("\n"));
    List<String> lines = QUOTED.matcher(head).replaceAll(Sheet::masked).lines().toList();
    List<String> numeric = lines.stream().filter(Sheet::hasDigit).toList();
    List<String> sample = numeric.isEmpty() ? lines : numeric;
    return OF_CSV.stream()
        .filter(separator -> separator.mark == mark)
        .findFirst()
        .or(() -> OF_CSV.stream().filter(one -> separatesMost(one, sample)).findFirst())
        .orElse(Separator.BLANKS);
  }

  private static String masked(MatchResult quoted) {
    return hasDigit(quoted.group()) ? "_0" : "_";
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private static boolean separatesMost(Separator separator, List<String> sample) {
    long lines = sample.stream().filter(line -> separates(separator, line.strip())).count();
    return lines > 0 && 2 * lines >= sample.size();
  }

  // A tab beside a comma only pads.
  private static boolean separates(Separator separator, String line) {
    return line.indexOf(separator.mark) >= 0
        && !(separator == Separator.TAB && (line.contains(",\t") || line.contains("\t,")))
        && !(separator == Separator.COMMA && DECIMAL_COMMAS.matcher(line).matches());
  }

  private static int margin(Row row) {
    int column = 0;
    while (row.get(column).isEmpty()) {
      column++;
    }
    return column;
  }

  private static boolean isOneCell(String text) {
    return Numerals.isNumber(text) || text.chars().anyMatch(Character::isLetter);
  }

  /** A row with too many words has cells of several: between wider gaps, or as in "Machine 1". */
  private static void joinWords(TextFile file, List<Row> rows) {
    int usual =
        rows.stream()
            .filter(row -> Numerals.isNumber(row.get(row.size() - 1)))
            .collect(groupingBy(Row::size, counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(e -> -e.getKey()))
            .map(Map.Entry::getKey)
            .orElse(Integer.MAX_VALUE);
    if (rows.stream().allMatch(row -> row.size() <= usual)) {
      return;
    }
    List<String> lines = file.text().lines().toList();
    rows.replaceAll(
        row -> {
          if (row.size() <= usual) {
            return row;
          }
          String text = lines.get(row.line() - 1).strip();
          return Stream.of(WIDE_GAP, BEFORE_WORD)
              .map(gap -> new Row(row.line(), List.of(gap.split(text))))
              .filter(
                  cells ->
                      usual > 1
                          && cells.size() == usual
                          && cells.stream().allMatch(Sheet::isOneCell))
              .findFirst()
              .orElse(row);
        });
  }
}
