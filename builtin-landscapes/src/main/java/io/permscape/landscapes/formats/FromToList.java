package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a row for each edge: where from, where to, and the cost. */
record FromToList(Table table, int from, int to) {
  /** Finds two columns that list every pair of some cities, or whose words are much the same. */
  static Optional<FromToList> byContent(Table table, Columns columns) {
    if (PointColumns.areCertain(columns)) {
      return Optional.empty();
    }
    return Stream.concat(
            byHeadings(table, columns).stream(),
            IntStream.range(0, Math.min(2, table.width - 2))
                .mapToObj(first -> new FromToList(table, first, first + 1)))
        .filter(list -> columns.isGiven(Role.FROM, Role.TO) || list.isPlausible(columns))
        .findFirst();
  }

  static Optional<FromToList> byHeadings(Table table, Columns columns) {
    List<Integer> from = columns.all(Role.FROM);
    List<Integer> to = columns.all(Role.TO);
    return from.isEmpty() || to.isEmpty()
        ? Optional.empty()
        : Optional.of(new FromToList(table, from.get(0), to.get(0)));
  }

  /** Tells whether so many edges join every pair of more than three cities, one way or both. */
  static boolean isWhole(double cities, double edges) {
    return cities > 3 && (edges == cities * (cities - 1) || 2 * edges == cities * (cities - 1));
  }

  private boolean isPlausible(Columns columns) {
    boolean words = table.isText(from) && table.isText(to);
    boolean costs = columns.numeric().stream().anyMatch(column -> column > to);
    if (!words && !(costs && table.mostly(from, Cells::isId) && table.mostly(to, Cells::isId))) {
      return false;
    }
    if (!Columns.LABELS.containsAll(
        Stream.of(from, to).map(columns::roleOf).filter(role -> role != Role.OTHER).toList())) {
      return false;
    }
    Set<String> starts = new HashSet<>();
    Set<String> ends = new HashSet<>();
    // So many cities have more pairs than the table has rows.
    long most = words ? table.rows.size() + 1L : 1 + Math.round(Math.sqrt(2.0 * table.rows.size()));
    for (Row row : table.rows) {
      starts.add(row.cell(from));
      ends.add(row.cell(to));
      if (starts.size() > most) {
        return false;
      }
    }
    long shared = starts.stream().filter(ends::contains).count();
    long cities = starts.size() + ends.size() - shared;
    long pairs =
        table.rows.stream()
            .filter(row -> !row.cell(from).equals(row.cell(to)))
            .map(row -> new TreeSet<>(List.of(row.cell(from), row.cell(to))))
            .distinct()
            .count();
    if (cities > 2 && pairs == cities * (cities - 1) / 2) {
      // A grid of points lists every pair too, but has a height where a city has no way to itself.
      List<Row> loops =
          table.rows.stream().filter(row -> row.cell(from).equals(row.cell(to))).toList();
      int edges = table.rows.size() - loops.size();
      return words
          || ((edges == pairs || edges == 2L * pairs)
              && (loops.isEmpty() || loops.size() == cities)
              && (table.header.isPresent()
                  || CostMatrix.isEven(loops.stream().map(row -> row.cell(to + 1)))
                  || loops.isEmpty()));
    }
    return words
        && !PointColumns.areNamed(columns)
        && 2 * shared > Math.min(starts.size(), ends.size())
        && 2 * pairs > starts.size();
  }

  Supplier<Landscape> read(Columns columns) {
    int costs = costColumn(columns);
    List<String> names = cities();
    int size = Limit.MATRIX.check(names.size(), table.file, table.rows.get(0).line());
    table.requireAtMost(table.columnCount());
    Map<String, Integer> cities = new HashMap<>();
    names.forEach(name -> cities.put(name, cities.size()));
    ToIntFunction<Row> place =
        row -> cities.getOrDefault(row.cell(from), 0) * size + cities.getOrDefault(row.cell(to), 0);
    // Nothing large is allocated until the list is known to be whole.
    BitSet listed = new BitSet();
    table.rows.forEach(row -> listed.set(place.applyAsInt(row)));
    int oneWay = requireEveryPair(names, listed);

    double[] matrix = new double[size * size];
    Arrays.fill(matrix, Double.NaN);
    for (Row row : table.rows) {
      int k = place.applyAsInt(row);
      double cost = k / size == k % size ? 0 : table.numbers.at(row, costs);
      if (!Double.isNaN(matrix[k]) && matrix[k] != cost) {
        throw table.file.mistake(
            row.line(),
            "the edge from %s to %s has another cost on an earlier line; keep one"
                .formatted(Numerals.quote(row.cell(from)), Numerals.quote(row.cell(to))));
      }
      matrix[k] = cost;
    }
    Arrays.setAll(matrix, k -> listed.get(k) ? matrix[k] : matrix[k % size * size + k / size]);

    boolean allOneWay = oneWay == size * (size - 1) / 2;
    if (oneWay > 0 && !allOneWay && table.hints.symmetric().isEmpty()) {
      table.note(
          "%s of the edges are listed one way only, and are read as costing the same both ways; to refuse such gaps, %s"
              .formatted(oneWay, Hints.give("symmetric", "no")));
    }
    if (columns.roleOf(from) != Role.FROM && table.isNumeric(from)) {
      table.note(
          "the rows are read as a from-to list of edges, since they list every pair of %s cities; if they are points, %s"
              .formatted(size, Hints.give("columns", "x=%s,y=%s".formatted(from + 1, to + 1))));
    }
    table.use(from, "from");
    table.use(to, "to");
    table.use(costs, "cost");
    table.reading.name(List.of(names));
    table.account();
    table.reading.noteOddCosts(size, matrix);
    return table.reading.tour(
        "by a from-to list" + (allOneWay ? " whose costs hold both ways" : ""), size, matrix);
  }

  private int costColumn(Columns columns) {
    List<Integer> found =
        columns.isGiven(Role.COST)
            ? columns.all(Role.COST)
            : columns.numeric().stream()
                .filter(column -> column != from && column != to)
                .filter(
                    column ->
                        column > from
                            || !(table.counts(column) || columns.roleOf(column) == Role.ID))
                .toList();
    if (found.size() != 1) {
      throw table.mistake(
          found.isEmpty()
              ? "this is a from-to list, but it has no column of costs; a graph without costs is not read"
              : "the from-to list is ambiguous: its cost may be any of %s; to choose, %s"
                  .formatted(
                      table.show(found), Hints.give("columns", "cost=" + (found.get(0) + 1))));
    }
    return found.get(0);
  }

  /** Numbered cities come in the order of their numbers, and named ones as they first appear. */
  private List<String> cities() {
    Set<String> seen = new LinkedHashSet<>();
    for (int end : new int[] {from, to}) {
      for (Row row : table.rows) {
        if (row.cell(end).isEmpty()) {
          throw table.file.mistake(
              row.line(), "cell %s is empty, but must name a city".formatted(end + 1));
        }
        seen.add(row.cell(end));
      }
    }
    List<String> names = new ArrayList<>(seen);
    if (Cells.areIds(names)) {
      names.sort(Comparator.comparingDouble(Numerals::parse));
    }
    return names;
  }

  /** Returns the number of pairs that are listed one way only. */
  private int requireEveryPair(List<String> names, BitSet listed) {
    int size = names.size();
    int oneWay = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (i != j && !listed.get(i * size + j)) {
          if (!listed.get(j * size + i) || !table.hints.symmetric().orElse(true)) {
            throw table.file.mistake(
                table.last().line(),
                "the from-to list has no edge from %s to %s; a round trip needs a cost for every pair, so give a missing edge a large one"
                    .formatted(Numerals.quote(names.get(i)), Numerals.quote(names.get(j))));
          }
          oneWay++;
        }
      }
    }
    return oneWay;
  }
}
