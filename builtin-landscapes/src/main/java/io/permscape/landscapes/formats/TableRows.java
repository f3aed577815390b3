package io.permscape.landscapes.formats;

import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import io.permscape.toolkit.text.Separator;
import io.permscape.toolkit.text.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells a sheet's header and data from its titles, comments and footnotes, and accounts for all.
 */
final class TableRows {
  private static final Pattern UNIT =
      Pattern.compile(":?(?:-{2,}+)?:?|:-:?|-:|[(\\[]?(?:[ckm]?m|mi|miles|deg|degrees)[)\\]]?");
  private static final Pattern END = Pattern.compile("eof|end|-1", Pattern.CASE_INSENSITIVE);

  /** Bounds the work on a table whose rows are nothing but words. */
  private static final int MOST_TITLES = 100;

  final Optional<Row> header;
  final List<Row> data = new ArrayList<>();

  /** Whether a line gave the number of rows, which leaves none over for a header. */
  final boolean sized;

  private final Reading reading;

  TableRows(Sheet sheet, Hints hints, Reading reading) {
    this.reading = reading;
    boolean blanks = sheet.separator() == Separator.BLANKS;
    List<Row> all = blanks ? afterSentences(sheet.rows()) : sheet.rows();
    header = hints.header().orElse(true) ? headerIn(all, hints, blanks) : Optional.empty();
    int start = header.map(row -> placeOf(row, all)).orElse(-1);
    for (int i = 0; i < all.size(); i++) {
      Row row = all.get(i);
      if (i == start || isComment(row)) {
        continue;
      }
      if (i < start || (header.isEmpty() && data.isEmpty() && (isTitle(row) || isWords(row)))) {
        reading.leaveOut(row, "a title");
      } else if (header.isPresent() && row.equals(header.get()) && Cells.fewNumbersIn(row) == 0) {
        reading.leaveOut(row, "the header again");
      } else if (header.isPresent() && data.isEmpty() && isUnits(row, sheet.separator())) {
        reading.leaveOut(row, "units or a rule");
      } else {
        data.add(row);
      }
    }
    dropFootnotes();
    SummaryRows.drop(data, header, reading);
    sized = startsWithSize();
    if (sized) {
      reading.leaveOut(data.remove(0), "the size");
    }
  }

  /** Between blanks, a title falls into cells too, some of which may be numbers. */
  private List<Row> afterSentences(List<Row> all) {
    int start = 0;
    while (start < all.size() - 2
        && isSentence(all.get(start))
        && !isSentence(all.get(all.size() - 1))) {
      reading.leaveOut(all.get(start++), "a title");
    }
    return all.subList(start, all.size());
  }

  private static boolean isSentence(Row row) {
    return Cells.fewNumbersIn(row) > 0
        && row.stream().filter(Cells::isText).count() > 1
        && Cells.fewNumbersIn(row.subList(row.size() - 2, row.size())) < 2
        && row.stream().map(Role::of).filter(role -> role != Role.OTHER).count() < 2;
  }

  /**
   * Words that name no role are a title if they do not fit the columns, or stand apart from them.
   */
  private static boolean headsColumns(Row row, List<Row> all, boolean blanks) {
    int place = placeOf(row, all);
    if (place + 2 >= all.size() || Role.areAxesAmong(row)) {
      return true;
    }
    Row first = all.get(place + 1);
    Row second = all.get(place + 2);
    int width = Math.min(first.size(), second.size());
    boolean apart = first.line() - row.line() > second.line() - first.line();
    return namesRoles(row)
        || (row.size() >= width - 1
            && !(blanks && (apart || (first.size() == second.size() && row.size() > width))));
  }

  private static boolean namesRoles(Row row) {
    return row.stream().filter(cell -> Role.of(cell) != Role.OTHER).count() > 1;
  }

  /** An edge with no number for its cost is all words too, but its cities come again. */
  private static boolean recursBelow(Row row, List<Row> all) {
    return all.stream()
        .skip(placeOf(row, all) + 1)
        .limit(MOST_TITLES)
        .anyMatch(later -> Cells.fewNumbersIn(later) == 1 && later.get(0).equals(row.get(0)));
  }

  private static int placeOf(Row row, List<Row> all) {
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).line() == row.line() && all.get(i).equals(row))
        .findFirst()
        .orElseThrow();
  }

  private static Optional<Row> headerIn(List<Row> all, Hints hints, boolean blanks) {
    Optional<Row> ofWords =
        all.stream()
            .limit(lastWithNumber(all))
            .takeWhile(row -> Cells.fewNumbersIn(row) < 2 || isComment(row))
            .filter(row -> !isComment(row) || Role.areAxesAmong(row))
            .limit(MOST_TITLES)
            .filter(
                row ->
                    isWords(row)
                        || (isTitle(row)
                            && PairColumn.isPair(String.join("|", all.get(all.size() - 1)))))
            .max(
                Comparator.<Row, Boolean>comparing(Role::areAxesAmong)
                    .thenComparing(Row::size)
                    .thenComparing(row -> new HashSet<>(row).size())
                    .thenComparing(TableRows::namesRoles)
                    .thenComparing(row -> !recursBelow(row, all))
                    .thenComparing(Row::line))
            .filter(row -> headsColumns(row, all, blanks));
    Optional<Row> first =
        all.stream()
            .filter(
                row ->
                    row.size() > 1
                        && !isComment(row)
                        && (!isWords(row) || headsColumns(row, all, blanks)))
            .findFirst();
    // Years and the like may stand among headings that name the coordinates.
    return ofWords.or(
        () ->
            first.filter(
                row -> hints.header().isPresent() || (Role.areAxesAmong(row) && row.size() > 2)));
  }

  /** The rows of a from-to list have only one number, and a footnote below them is no header. */
  private static int lastWithNumber(List<Row> all) {
    int last = all.size() - 1;
    while (last > 0 && Cells.fewNumbersIn(all.get(last)) == 0) {
      last--;
    }
    return Math.max(last, 1);
  }

  /** A row of data may lack all its numbers, and is then to be refused. */
  private static boolean isWords(Row row) {
    long gaps =
        row.stream().skip(1).filter(cell -> !cell.isEmpty() && Cells.isPlaceholder(cell)).count();
    return row.size() > 1
        && Cells.fewNumbersIn(row) == 0
        && ((gaps < 2 && gaps < row.size() - 1) || Role.areAxesAmong(row));
  }

  /** A name may start with #, as in #1, but is then followed by numbers. */
  private static boolean isComment(Row row) {
    String first = row.get(0);
    return first.startsWith("#")
        && !Cells.isMissing(first)
        && (first.equals("#") || first.startsWith("# ") || Cells.fewNumbersIn(row) < 2);
  }

  private static boolean isTitle(Row row) {
    return row.size() == 1 && Cells.isText(row.get(0)) && Cells.fewNumbersIn(row) == 0;
  }

  private static boolean isUnits(Row row, Separator separator) {
    return row.stream()
        .allMatch(
            cell ->
                UNIT.matcher(cell).matches() || (separator == Separator.BAR && cell.equals("-")));
  }

  /** A lone word may be a name whose numbers were cut off, so a footnote is a phrase. */
  private void dropFootnotes() {
    Set<String> headings = Set.copyOf(header.map(List::copyOf).orElse(List.of()));
    while (!data.isEmpty()) {
      Row last = data.get(data.size() - 1);
      if (last.size() > 1 || headings.contains(last.get(0))) {
        return;
      } else if (END.matcher(last.get(0)).matches()) {
        reading.leaveOut(last, "marks the end");
      } else if (isTitle(last) && last.get(0).contains(" ")) {
        reading.leaveOut(last, "a footnote");
        reading.note(
            last.line(),
            "the row %s has no numbers, and is left out as a footnote"
                .formatted(Numerals.quote(last.get(0))));
      } else {
        return;
      }
      data.remove(data.size() - 1);
    }
  }

  /** A triangle also starts with a lone number, but its rows grow by one from there. */
  private boolean startsWithSize() {
    if (data.size() < 3 || data.get(0).size() > 1) {
      return data.size() > 3
          && data.get(0).size() == 2
          && data.get(1).size() == 3
          && Numerals.parse(data.get(0).get(1)) == data.size() - 1
          && FromToList.isWhole(Numerals.parse(data.get(0).get(0)), data.size() - 1);
    }
    double size = Numerals.parse(data.get(0).get(0));
    boolean growsFromFirst = data.get(1).size() == 2 && data.get(2).size() == 3;
    boolean triangle = data.get(1).size() != data.get(2).size();
    return !growsFromFirst && (size == data.size() - 1 || (triangle && size == data.size()));
  }
}
