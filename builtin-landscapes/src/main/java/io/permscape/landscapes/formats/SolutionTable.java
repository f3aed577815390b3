package io.permscape.landscapes.formats;

import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.Elements.Order;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A solution as a table with a row for each element, in order or with its position. */
final class SolutionTable {
  private static final int SEARCHED_COLUMNS = 16;
  private static final Pattern POSITION =
      Pattern.compile(
          "(?:visit\\w*|tour|route|stop)?(?:order|step|seq|sequence|pos|position|rank|ranking|visit\\w*|reihenfolge|orden|ordre)(?:no|nr|number|index)?");

  private final TextFile file;
  private final Elements elements;
  private final Row header;
  private final List<Row> rows;
  private final List<Row> others;

  /** The columns that list every element once. */
  private final Map<Integer, Order> whole = new LinkedHashMap<>();

  private SolutionTable(TextFile file, Elements elements, List<Row> all, int start, int end) {
    this.file = file;
    this.elements = elements;
    header = start == 0 ? new Row(1, List.of()) : all.get(start - 1);
    rows = all.subList(start, end);
    others =
        Stream.concat(all.stream().limit(Math.max(0, start - 1)), all.stream().skip(end)).toList();
    for (int column = 0; column < width(); column++) {
      int at = column;
      elements.order(items(at)).ifPresent(order -> whole.put(at, order));
    }
  }

  /** Finds a table of at least one column that lists every element, under any header and titles. */
  static Optional<SolutionTable> in(TextFile file, List<List<Row>> ways, Elements elements) {
    List<SolutionTable> tables = new ArrayList<>();
    for (List<Row> all : ways) {
      int end = all.size();
      int width = all.isEmpty() ? 0 : all.get(all.size() / 2).size();
      while (end > 0
          && (all.get(end - 1).size() < Math.min(2, width)
              || isSummary(all.get(end - 1), elements))) {
        end--;
      }
      for (int start = Math.max(0, end - elements.size - 1);
          start <= end - elements.size;
          start++) {

        SolutionTable table = new SolutionTable(file, elements, all, start, end);
        if (!table.whole.isEmpty() && !table.hasDataAbove()) {
          tables.add(table);
          break;
        }
      }
    }
    return tables.stream().max(Comparator.comparingInt(SolutionTable::width));
  }

  private static boolean isSummary(Row row, Elements elements) {
    return (SummaryRows.isLabel(row.get(0))
            || row.get(0).matches("(?i)(?:total|cost|length|distance|eof)\\b.*"))
        && !elements.isName(new Item(row.get(0), row.line()));
  }

  private boolean hasDataAbove() {
    return !header.cell(0).isEmpty()
        && !header.equals(List.of("" + elements.size, "" + elements.size))
        && whole.keySet().stream()
            .map(column -> new Item(header.cell(column), header.line()))
            .anyMatch(
                item -> elements.mayBeOne(item) || (Numerals.isNumber(item.text()) && width() > 1));
  }

  private int width() {
    return Math.min(SEARCHED_COLUMNS, rows.get(0).size());
  }

  private List<Item> items(int column) {
    return rows.stream().map(row -> new Item(row.cell(column), row.line())).toList();
  }

  private boolean counts(int column) {
    return Numerals.countInOrder(items(column).stream().map(Item::text).toList());
  }

  private boolean isHeadedAsPosition(int column) {
    return POSITION.matcher(String.join("", Role.words(header.cell(column)))).matches();
  }

  private boolean isText(int column) {
    return !Numerals.isNumber(rows.get(0).cell(column))
        || !Numerals.isNumber(rows.get(1).cell(column));
  }

  private String show(int column) {
    return header.cell(column).isEmpty()
        ? "column " + (column + 1)
        : Numerals.quote(header.cell(column));
  }

  /**
   * Returns the solution.
   *
   * @param ranks whether a column of numbers gives each row's position, if the user said so
   */
  Order read(Reading reading, Optional<Boolean> ranks) {
    others.forEach(row -> reading.leaveOut(row, "text"));
    Optional<Order> followed = successors();
    if (followed.isPresent()) {
      reading.tell("columns", "the edges of a round trip");
      return followed.get();
    }
    List<Integer> positions =
        IntStream.range(0, width())
            .filter(column -> !isText(column) && !counts(column) && rows.size() == elements.size)
            .filter(column -> isHeadedAsPosition(column) || whole.containsKey(column))
            .filter(column -> Cells.areIds(items(column).stream().map(Item::text).toList()))
            .boxed()
            .sorted(Comparator.comparing(column -> !isHeadedAsPosition(column)))
            .toList();
    int listed =
        whole.keySet().stream()
            .min(
                Comparator.<Integer, Boolean>comparing(column -> !isText(column))
                    .thenComparing(this::isHeadedAsPosition)
                    .thenComparing(
                        column ->
                            ranks.orElse(false) != counts(column)
                                && !(isNamed(column)
                                    && positions.stream().anyMatch(this::isHeadedAsPosition)))
                    .thenComparing(column -> !isNamed(column)))
            .orElseThrow();
    Order order = Objects.requireNonNull(whole.get(listed));
    // A column that lists the same elements in another way is no position.
    Optional<Integer> rank =
        positions.stream()
            .filter(column -> column != listed)
            .filter(column -> isHeadedAsPosition(column) || !sameOrder(column, order))
            .findFirst();
    if (rank.isPresent() && !ranks.orElse(isHeadedAsPosition(rank.get()))) {
      if (ranks.isEmpty()) {
        doubt(reading, order, listed, rank.get());
      }
    } else if (rank.isPresent()) {
      boolean unnamedIndex = counts(listed) && !isNamed(listed) && ranks.isEmpty();
      if (!unnamedIndex || !whole.containsKey(rank.get())) {
        reading.tell("columns", "%s, in the order of %s".formatted(show(listed), show(rank.get())));
        List<Item> sorted =
            rows.stream()
                .sorted(Comparator.comparingDouble(row -> Numerals.parse(row.cell(rank.get()))))
                .map(row -> new Item(row.cell(listed), row.line()))
                .toList();
        return elements.require(file, sorted);
      }
      return inRowOrder(reading, rank.get(), true);
    }
    boolean besideCounter =
        ranks.isEmpty()
            && !isText(listed)
            && !isNamed(listed)
            && whole.keySet().stream()
                .anyMatch(c -> c != listed && counts(c) && !isHeadedAsPosition(c));
    return inRowOrder(reading, listed, besideCounter);
  }

  private boolean isNamed(int column) {
    Role role = Role.of(header.cell(column));
    return (role == Role.ID || role == Role.NAME || role == Role.JOB)
        && !header.cell(column).matches("(?i)index|idx|no\\.?|nr\\.?");
  }

  private boolean sameOrder(int column, Order order) {
    return whole.containsKey(column) && whole.get(column).permutation().equals(order.permutation());
  }

  private Order inRowOrder(Reading reading, int column, boolean doubtful) {
    if (doubtful) {
      reading.note(
          rows.get(0).line(),
          "%s is read as the elements in their order; if it gives each element's position, %s"
              .formatted(show(column), Hints.give("solution-as", "ranks")));
    }
    if (width() > 1) {
      reading.tell("columns", show(column) + ", in the order of the rows");
    }
    return Objects.requireNonNull(whole.get(column));
  }

  /** Rows in the instance's own order are more likely not yet sorted by the other column. */
  private void doubt(Reading reading, Order order, int listed, int rank) {
    String message =
        "the order may be that of the rows of %s, or the one that %s gives; %s for the former, or --solution-as ranks for the latter"
            .formatted(show(listed), show(rank), Hints.give("solution-as", "orders"));
    if (order.permutation().equals(Permutation.identity(elements.size))) {
      throw file.mistake(rows.get(0).line(), "the solution is ambiguous: " + message);
    }
    reading.note(rows.get(0).line(), "the rows are taken in their order, but " + message);
  }

  /**
   * Follows the edges where columns are headed from and to, or each row starts where the last
   * ended.
   */
  private Optional<Order> successors() {
    Optional<Integer> from = headed(Role.FROM);
    Optional<Integer> to = headed(Role.TO);
    if (from.isEmpty() || to.isEmpty()) {
      boolean chained =
          whole.containsKey(1)
              && IntStream.range(1, rows.size())
                  .allMatch(i -> rows.get(i).cell(0).equals(rows.get(i - 1).cell(1)));

      return Optional.ofNullable(whole.get(0)).filter(order -> chained && !counts(0));
    }
    Map<String, Item> next = new HashMap<>();
    rows.forEach(row -> next.put(row.cell(from.get()), new Item(row.cell(to.get()), row.line())));
    Item first = items(from.get()).get(0);
    return Optional.of(
        elements.require(
            file,
            Stream.iterate(first, item -> next.getOrDefault(item.text(), first))
                .limit(elements.size)
                .toList()));
  }

  private Optional<Integer> headed(Role role) {
    return whole.keySet().stream()
        .filter(
            c ->
                Role.of(header.cell(c)) == role
                    || (role == Role.TO && header.cell(c).matches("(?i)next.*|succ.*")))
        .findFirst();
  }
}
