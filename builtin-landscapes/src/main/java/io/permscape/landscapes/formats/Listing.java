package io.permscape.landscapes.formats;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.Sheet.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The elements that a solution file lists, as they are written.
 *
 * @param statedCost the cost in a QAPLIB solution's first line
 */
record Listing(List<Item> items, Optional<Item> statedCost, List<String> notes) {
  private static final int SEARCHED_COLUMNS = 8;

  /** A word or a cell, with its line. */
  record Item(String text, int line) {
    double number() {
      return Numerals.parse(text);
    }
  }

  private Listing(List<Item> items) {
    this(items, Optional.empty(), List.of());
  }

  static Listing read(TextFile file, int size, Names names) {
    if (TsplibFile.hasKeywords(file)) {
      return tour(file, size);
    }
    Listing numbers = numbers(file, size);
    if (names.isEmpty()) {
      return numbers;
    }
    List<Item> named = names(file, size, names);
    boolean asNumbers = !names.explain(named) || names.countIn(numbers.items()) >= size;
    return asNumbers ? numbers : new Listing(named);
  }

  private static Listing tour(TextFile file, int size) {
    TsplibFile tsplib = new TsplibFile(file);
    Words words = tsplib.section("TOUR_SECTION");
    Optional<TsplibFile.Entry> dimension = tsplib.find("DIMENSION");
    if (dimension.isPresent()) {
      requireSize(file, dimension.get().line(), tsplib.dimension(), size);
    }
    List<Item> items = new ArrayList<>();
    for (;
        !words.atEnd() && words.value() != -1 && !words.word().equalsIgnoreCase("EOF");
        words.next()) {
      items.add(new Item(words.word(), words.line()));
    }
    words.next();
    return words.value() >= 0
        ? new Listing(
            items,
            Optional.empty(),
            List.of(
                file.name() + ":" + words.line() + ": another tour starts here; the first is used"))
        : new Listing(items);
  }

  private static void requireSize(TextFile file, int line, double stated, int size) {
    if (stated != size) {
      throw file.mistake(
          line,
          "this is a solution of size %s, but the instance has size %s"
              .formatted(Numerals.show(stated), size));
    }
  }

  /** Numbers between any punctuation, perhaps after the size, or after the size and the cost. */
  private static Listing numbers(TextFile file, int size) {
    Words words =
        new Words(new TextFile(file.name(), file.text().replaceAll("->|[,;|\"()\\[\\]{}]", " ")));
    Words start = words.copy();
    words.skipProse();
    if (words.atEnd()) {
      // No line is all numbers, so take the first with several, after a label such as "Tour:".
      words = start;
      while (!words.atEnd() && words.numbersOnLine() < 2) {
        words.nextLine();
      }
      Words label = words.copy();
      while (!label.atEnd() && !label.isNumber()) {
        boolean last = label.word().endsWith(":") || label.word().endsWith("=");
        label.next();
        words = last ? label.copy() : words;
      }
    }
    int firstLine = words.wordsOnLine();
    List<Item> items = new ArrayList<>();
    for (; !words.atEnd(); words.next()) {
      if (items.size() >= size) {
        words.skipCaptions();
      }
      if (!words.atEnd() && words.value() != -1) {
        items.add(new Item(words.word(), words.line()));
      }
    }
    int count = items.size();
    if (count == size || count < 2) {
      return new Listing(items);
    }
    double first = items.get(0).number();
    if ((first > 1 && first == count - 2)
        || (firstLine == 2 && first == size && items.get(1).number() > size)) {
      if (firstLine <= 2 || first == size) {
        requireSize(file, items.get(0).line(), first, size);
        return new Listing(items.subList(2, count), Optional.of(items.get(1)), List.of());
      }
    }
    return new Listing(
        count == size + 1 && first == size && firstLine == 1 ? items.subList(1, count) : items);
  }

  /** Names in one row, in one column of a table, or spread over lines, under any title. */
  private static List<Item> names(TextFile file, int size, Names names) {
    List<Item> best =
        Sheet.SEPARATORS.stream()
            .map(separator -> rowsIfAny(file, separator))
            .flatMap(Listing::waysToRead)
            .map(items -> new Candidate(items, names.countIn(items)))
            .max(
                Comparator.comparingLong(Candidate::names)
                    .thenComparing(way -> -way.items().size()))
            .orElseThrow()
            .items();
    // A misspelt first name must not pass for a title, so titles go only while enough is left.
    int from = 0;
    while (best.size() - from > size && !names.has(best.get(from))) {
      from++;
    }
    return best.subList(from, best.size());
  }

  /** A separator that cannot split the file is not its separator. */
  private static List<Row> rowsIfAny(TextFile file, char separator) {
    try {
      return Sheet.rows(file, separator);
    } catch (InputException e) {
      return List.of();
    }
  }

  private record Candidate(List<Item> items, long names) {}

  private static Stream<List<Item>> waysToRead(List<Row> all) {
    List<Row> rows =
        all.stream()
            .filter(row -> !row.get(0).equals("#") && !row.get(0).startsWith("# "))
            .toList();
    Stream<Item> everyCell =
        rows.stream().flatMap(row -> row.stream().map(cell -> new Item(cell, row.line())));
    Stream<Stream<Item>> columns =
        IntStream.range(0, SEARCHED_COLUMNS)
            .mapToObj(column -> rows.stream().map(row -> new Item(row.cell(column), row.line())));
    return Stream.concat(Stream.of(everyCell), columns)
        .map(items -> items.filter(item -> !item.text().isEmpty()).toList());
  }
}
