package io.permscape.text;

import io.permscape.api.InputException;
import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import io.permscape.toolkit.text.Sheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file with a permutation on each line, of any labels. Numbers become the elements 0 to n-1 in
 * their numerical order, and other labels in the order of the first permutation.
 *
 * @param permutations two or more, of one size
 * @param notes say what was passed over or is in doubt
 * @param account what was read
 */
public record PermutationList(
    List<Permutation> permutations, List<String> notes, Map<String, String> account) {
  private static final int MOST_PERMUTATIONS = 100_000;

  /** Enough to see past the titles to the data. */
  private static final int SAMPLE_LINES = 30;

  /**
   * What the user said about the file.
   *
   * @param header whether the first row is one
   * @param ranks whether the numbers are each item's rank, and not the items in order
   * @param columns the first and the last that hold labels, counted from 1; or none
   */
  public record Hints(Optional<Boolean> header, Optional<Boolean> ranks, List<Integer> columns) {
    static final Hints NONE = new Hints(Optional.empty(), Optional.empty(), List.of());
  }

  /**
   * Reads the list.
   *
   * @throws InputException at the first line that is not a permutation, a title or a comment
   */
  public static PermutationList parse(TextFile file, Hints hints) {
    try {
      return fromLines(file, LabelLine.of(file, 2 * MOST_PERMUTATIONS), hints, false);
    } catch (InputException notOnLines) {
      return inBrackets(file, hints).or(() -> inColumns(file, hints)).orElseThrow(() -> notOnLines);
    }
  }

  private static Optional<PermutationList> inBrackets(TextFile file, Hints hints) {
    return file.text().indexOf('[') < 0 && file.text().indexOf('(') < 0
        ? Optional.empty()
        : attempt(file, hints, false);
  }

  private static Optional<PermutationList> inColumns(TextFile file, Hints hints) {
    return hints.columns().isEmpty() ? attempt(file, hints, true) : Optional.empty();
  }

  /** Reads the file as its one table, if that gives a list. */
  private static Optional<PermutationList> attempt(TextFile file, Hints hints, boolean turned) {
    try {
      List<Sheet> tables =
          Sheet.allIn(file).stream().filter(sheet -> sheet.rows().size() > 1).toList();
      if (tables.size() != 1) {
        return Optional.empty();
      }
      List<Row> rows =
          tables.get(0).rows().stream().filter(row -> !row.get(0).matches("#(?: .*+)?")).toList();
      Stream<Row> lists = turned ? columnsOf(rows) : rows.stream();
      return Optional.of(
          fromLines(
              file, lists.map(row -> LabelLine.of(file, row.line(), row)).toList(), hints, turned));
    } catch (InputException e) {
      return Optional.empty(); // What is wrong with its lines says more.
    }
  }

  private static Stream<Row> columnsOf(List<Row> rows) {
    int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).size();
    List<Row> body = rows.stream().dropWhile(row -> row.size() < width).toList();
    return body.size() < 3 || body.stream().anyMatch(row -> row.size() != width)
        ? Stream.empty()
        : IntStream.range(0, width)
            .mapToObj(
                c -> new Row(body.get(0).line(), body.stream().map(row -> row.get(c)).toList()));
  }

  private static PermutationList fromLines(
      TextFile file, List<LabelLine> written, Hints hints, boolean turned) {
    if (written.isEmpty()) {
      throw tooFew(file, "no permutation");
    }
    Map<String, String> account = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    List<LabelLine> lines = ListWrapping.removed(written, account);
    List<LabelLine> sample = lines.subList(0, Math.min(lines.size(), SAMPLE_LINES));
    LabelColumns columns =
        hints.columns().isEmpty()
            ? LabelColumns.commonTo(sample, turned, notes)
            : LabelColumns.given(sample, hints.columns().get(0), hints.columns().get(1));
    ListElements labels = new ListElements(columns);
    List<LabelLine> rest = lines.stream().filter(line -> !labels.isComment(line)).toList();
    // A header would have no name or count in front of it.
    Optional<Boolean> header =
        hints.header().or(() -> Optional.of(false).filter(no -> !account.isEmpty()));
    List<LabelLine> titles = titles(rest, labels, header, notes);
    if (!titles.isEmpty()) {
      account.merge(
          "rows left out",
          "%s above the first permutation"
              .formatted(titles.size() == 1 ? "1 line" : titles.size() + " lines"),
          (a, b) -> a + "; " + b);
    }
    List<Permutation> permutations = new ArrayList<>();
    for (LabelLine line : rest.subList(titles.size(), rest.size())) {
      permutations.add(
          labels
              .read(line)
              .orElseThrow(
                  () ->
                      line.mistake(
                          labels.fault(line)
                              + ". If this line is not a permutation, start it with \"# \"; if only some columns hold labels, give --columns FIRST-LAST")));
      if (permutations.size() > MOST_PERMUTATIONS) {
        throw line.mistake(
            "a list may have up to " + MOST_PERMUTATIONS + " permutations; split it");
      }
    }
    if (permutations.size() < 2) {
      throw tooFew(file, "only one permutation");
    }
    boolean ranks =
        hints
            .ranks()
            .orElseGet(
                () ->
                    !titles.isEmpty()
                        && labels.areRanksUnder(titles.get(titles.size() - 1), notes));
    if (ranks) {
      titles.stream()
          .skip(Math.max(0, titles.size() - 1))
          .forEach(last -> notes.remove(titleNote(last)));
      if (!labels.areNumbers()) {
        throw columns
            .line()
            .mistake("ranks are numbers, but these labels are not; leave out --as ranks");
      }
      permutations.replaceAll(Permutation::inverse);
    }
    columns.account(account);
    if (turned) {
      account.put("layout", "rows are read as columns");
      notes.add(
          lines
              .get(0)
              .note(
                  "the lines are no permutations of the same labels, but the columns are, and are read so"));
    }
    account.put(
        "problem",
        "%s permutations of %s labels, %s"
            .formatted(
                permutations.size(),
                labels.size(),
                ranks ? "as each item's rank" : "as items in order"));
    return new PermutationList(List.copyOf(permutations), List.copyOf(notes), account);
  }

  /** Returns the lines above the first permutation. */
  private static List<LabelLine> titles(
      List<LabelLine> lines, ListElements labels, Optional<Boolean> header, List<String> notes) {
    Set<Set<String>> seen = new HashSet<>();
    boolean headerDue = header.orElse(false);
    int count = 0;
    for (; count < lines.size(); count++) {
      LabelLine line = lines.get(count);
      boolean permutation = labels.read(line).isPresent();
      List<String> cells = line.labels();
      if (headerDue && cells.size() >= labels.size()) {
        headerDue = false;
      } else if (header.isEmpty()
          && count + 2 < lines.size()
          && ListHeader.numbersColumns(cells, labels.size(), permutation)
          && seen.add(Set.copyOf(cells))) {
        notes.add(
            line.note(
                "passed over %s as a header; if it is data, give --header no"
                    .formatted(Numerals.quote(line.text()))));
      } else if (permutation
          || labels.resemble(line)
          || (cells.size() > 1 && !seen.add(Set.copyOf(cells)))) {
        // Two lines of the same words are permutations of other labels, not titles.
        if (permutation
            && count == 0
            && header.isEmpty()
            && lines.size() > 2
            && labels.mayNumberColumns(line)) {
          notes.add(
              line.note(
                  "this line is read as a permutation; if it is a header that numbers the columns, give --header yes"));
        }
        break;
      } else {
        notes.add(titleNote(line));
      }
    }
    return lines.subList(0, count);
  }

  private static String titleNote(LabelLine line) {
    return line.note("passed over %s as a title".formatted(Numerals.quote(line.text())));
  }

  private static InputException tooFew(TextFile file, String found) {
    return new InputException(
        file.name() + ": the file has " + found + "; a distance needs two, each on its own line");
  }
}
