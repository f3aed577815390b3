package io.permscape.landscapes.formats;

import static java.util.stream.Collectors.joining;

import io.permscape.api.InputException;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The role of each column of a table, from the user's hints and else from its heading. */
final class Columns {
  static final Set<Role> LABELS = Set.of(Role.ID, Role.NAME, Role.JOB, Role.FROM, Role.TO);

  /** The columns that the user listed with no role, in that order. */
  final List<Integer> chosen = new ArrayList<>();

  private final Table table;
  private final List<Role> roles = new ArrayList<>();
  private final Map<Role, List<Integer>> given = new EnumMap<>(Role.class);

  Columns(Table table) {
    this.table = table;
    int headings = table.header.map(Row::size).orElse(table.width);
    if (table.hasBlanksBetweenCells()
        && headings != table.width
        && table.rows.get(0).size() == table.last().size()) {
      throw table.file.mistake(
          table.header.orElseThrow().line(),
          "the header has %s words above %s columns, so it is not clear which is which; put a heading of several words in quotation marks"
              .formatted(headings, table.width));
    }
    for (String hint : table.hints.columns()) {
      int equals = hint.indexOf('=');
      if (equals < 0) {
        chosen.add(find(hint));
      } else {
        given
            .computeIfAbsent(role(hint.substring(0, equals).strip()), role -> new ArrayList<>())
            .add(find(hint.substring(equals + 1).strip()));
      }
    }
    List<Integer> all =
        Stream.concat(chosen.stream(), given.values().stream().flatMap(List::stream)).toList();
    if (Set.copyOf(all).size() < all.size()) {
      throw refusal("a column is listed twice");
    }
    boolean complete = !chosen.isEmpty() || isGiven(Role.X, Role.LAT, Role.MACHINE, Role.COST);
    for (int column = 0; column < table.columnCount(); column++) {
      Role headed = Role.of(table.heading(column));
      boolean overruled =
          given.containsKey(headed)
              || (complete && !chosen.contains(column) && !LABELS.contains(headed));
      roles.add(overruled ? Role.OTHER : headed);
    }
    given.forEach((role, columns) -> columns.forEach(column -> roles.set(column, role)));
  }

  private Role role(String key) {
    List<Role> known =
        Arrays.stream(Role.values())
            .filter(role -> role != Role.OTHER && role != Role.CONSTRAINT)
            .toList();
    return known.stream()
        .filter(role -> role.key().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    "%s is no role of a column; choose from %s"
                        .formatted(
                            Numerals.quote(key),
                            known.stream().map(Role::key).collect(joining(", ")))));
  }

  /** Finds a column by its heading, or else by its number. */
  private int find(String typed) {
    List<Integer> all = IntStream.range(0, table.columnCount()).boxed().toList();
    double number = Numerals.parse(typed);
    return all.stream()
        .filter(column -> table.heading(column).equals(typed) && Double.isNaN(number))
        .findFirst()
        .or(() -> all.stream().filter(column -> column + 1 == number).findFirst())
        .or(() -> all.stream().filter(c -> table.heading(c).equalsIgnoreCase(typed)).findFirst())
        .orElseThrow(
            () ->
                refusal(
                    "there is no column %s; give a heading or a number from 1, of %s"
                        .formatted(Numerals.quote(typed), table.show(all))));
  }

  private InputException refusal(String message) {
    return table.file.mistake(
        table.header.orElse(table.rows.get(0)).line(), "in --columns (or columns:), " + message);
  }

  /** Tells whether the user gave one of these roles to a column. */
  boolean isGiven(Role... some) {
    return Arrays.stream(some).anyMatch(given::containsKey);
  }

  Role roleOf(int column) {
    return roles.get(column);
  }

  /** Returns the columns that have a role. */
  List<Integer> all(Role role) {
    return given.getOrDefault(role, where(column -> roles.get(column) == role));
  }

  List<Integer> where(IntPredicate test) {
    return IntStream.range(0, roles.size()).filter(test).boxed().toList();
  }

  /** Returns the columns of numbers that the user chose, or else all. */
  List<Integer> numeric() {
    return chosen.isEmpty()
        ? where(
            column ->
                table.isNumeric(column) && !given.getOrDefault(Role.ID, List.of()).contains(column))
        : chosen.stream().filter(column -> !table.isText(column)).toList();
  }

  /** Returns the columns whose heading is a role's own name, or to which the user gave it. */
  List<Integer> exactly(Role role) {
    return all(role).stream()
        .filter(column -> isGiven(role) || role.isExactly(table.heading(column)))
        .toList();
  }

  /** Returns the columns that most likely have a role of numbers. */
  List<Integer> likely(Role role) {
    List<Integer> found = exactly(role);
    if (found.isEmpty()) {
      found =
          all(role).stream()
              .filter(c -> table.mostly(c, cell -> cell.chars().anyMatch(Character::isDigit)))
              .toList();
    }
    // R heads the rows' numbers X.
    return found.size() > 1 && found.get(0) == 0 && table.heading(0).equals("X") && table.counts(0)
        ? found.subList(1, found.size())
        : found;
  }

  /** Returns the one column of a role that some column has, or refuses to choose. */
  int one(Role role) {
    List<Integer> found = likely(role);
    if (found.size() > 1) {
      String first = table.show(found.get(0));
      String second = table.show(found.get(1));
      throw table.file.mistake(
          table.header.orElse(table.rows.get(0)).line(),
          "the table is ambiguous: two columns are headed %s; to choose one, %s"
              .formatted(
                  first.equals(second) ? first : first + " and " + second,
                  Hints.give("columns", role.key() + "=" + (found.get(0) + 1))));
    }
    return found.get(0);
  }

  boolean has(Role role) {
    return !likely(role).isEmpty();
  }

  /**
   * Ends the reading of a table with an element in each row: takes ids and names from the columns
   * that are left, and accounts for the rest.
   */
  void finish() {
    int needed = where(table::isUsed).stream().mapToInt(column -> column + 1).max().orElse(0);
    int headings = table.header.map(Row::size).orElse(table.width);
    table.requireAtMost(headings >= needed ? headings : table.width);
    List<List<String>> labels = new ArrayList<>();
    Optional<Integer> words = best(column -> table.isText(column) && varies(column), Role.NAME);
    Optional<Integer> ids = best(column -> holdsIds(column, words.isPresent()), Role.ID);
    // Codes such as S17 may stand before the names, and a solution may use either.
    Optional<Integer> names =
        best(column -> roleOf(column) == Role.NAME && table.isText(column), Role.NAME);
    for (int column : Stream.of(ids, words, names).flatMap(Optional::stream).distinct().toList()) {
      table.use(column, table.isText(column) ? "names" : "ids");
      labels.add(table.column(column));
    }
    table.reading.name(labels);

    List<Integer> unapplied =
        where(
            column ->
                !table.isUsed(column)
                    && (roleOf(column) == Role.CONSTRAINT || roleOf(column) == Role.DUE));
    if (!unapplied.isEmpty()) {
      table.note(
          "the cost takes no account of %s: capacities, time windows and the like are not applied"
              .formatted(table.show(unapplied)));
    }
    table.account();
  }

  private boolean varies(int column) {
    return table.rows.stream()
        .map(row -> row.cell(column))
        .anyMatch(cell -> !cell.equals(table.last().cell(column)));
  }

  private boolean isLabel(int column) {
    Role role = roleOf(column);
    return role == Role.ID
        || role == Role.JOB
        || (role == Role.NAME && Role.words(table.heading(column)).size() < 2);
  }

  /** A first column under some other heading may hold ids too, if nothing else names the rows. */
  private boolean holdsIds(int column, boolean named) {
    boolean first =
        column == 0 && roleOf(0) == Role.OTHER && (!named || table.heading(0).isEmpty());
    return (first || isLabel(column))
        && table.isNumeric(column)
        && Cells.areIds(table.column(column));
  }

  /** Of the unused columns that pass, prefers the user's choice, then a heading, then the first. */
  private Optional<Integer> best(IntPredicate test, Role role) {
    return where(column -> !table.isUsed(column)).stream()
        .sorted(
            Comparator.<Integer, Boolean>comparing(c -> !(isGiven(role) && roleOf(c) == role))
                .thenComparing(column -> role == Role.ID && !isLabel(column)))
        .filter(test::test)
        .findFirst();
  }
}
