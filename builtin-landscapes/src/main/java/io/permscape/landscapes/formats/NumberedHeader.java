package io.permscape.landscapes.formats;

import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Decides whether a first row of numbers is a header, as pandas writes one, or data. */
final class NumberedHeader {
  /** From this many on, costs hardly rise along a row by chance. */
  private static final int MANY = 5;

  private NumberedHeader() {}

  /** Returns the table with that row as its header if it is one, and notes any doubt. */
  static Table settle(Table table) {
    if (table.header.isPresent() || table.hints.header().isPresent() || table.rows.size() < 3) {
      return table;
    }
    Row top = table.rows.get(0);
    List<String> ids = top.subList(1, top.size());
    List<Row> body = table.rows.subList(1, table.rows.size());
    List<String> side = body.stream().map(row -> row.cell(0)).toList();
    if (ids.size() == side.size()
        && Cells.areIds(ids)
        && Set.copyOf(ids).equals(new HashSet<>(side))) {
      return aboveSameIds(table, ids, side);
    }
    if (table.width == table.rows.size()
        && IntStream.range(0, table.width)
            .allMatch(i -> table.rows.get(i).cell(i).equals(top.get(0)))) {
      return table;
    }
    if (ids.size() > 1 && Numerals.countInOrder(ids) && isCorner(top.get(0), table, side)) {
      return promoted(table, false);
    }
    // Ids stand above a matrix whose rows have names, or nothing, at their left.
    int names = table.width - body.size();
    boolean fits =
        top.size() == body.size()
            ? Cells.areIds(top) && (names == 0 || names == 1)
            : Cells.areIds(ids) && names == 1 && side.stream().allMatch(Cells::isText);
    boolean counting = top.size() > 1 && Numerals.countInOrder(top);
    if (fits
        && body.size() > 2
        && (hasEvenDiagonal(body, names) || (counting && body.size() > 3))) {
      return promoted(table, body.size() == 3);
    }
    if (counting && top.size() == table.width - 1 && Cells.areIds(side)) {
      return promoted(table, true);
    }
    if (counting && top.get(0).equals("0") && table.rows.size() != table.width) {
      boolean decimals = body.stream().flatMap(Row::stream).allMatch(cell -> cell.contains("."));
      return decimals ? promoted(table, true) : kept(table);
    }
    return table;
  }

  /** Tells the heading of a data frame's index from the name of a point, as in Ash,0,1. */
  private static boolean isCorner(String cell, Table table, List<String> side) {
    Role role = Role.of(cell);
    if (Cells.isPlaceholder(cell) || Cells.areIds(side)) {
      return !Numerals.isNumber(cell) && !side.contains("");
    }
    return role != Role.OTHER && table.isText(0) && !table.mostly(0, name -> Role.of(name) == role);
  }

  /** The first row repeats the first column: so it does with ids, and in any symmetric matrix. */
  private static Table aboveSameIds(Table table, List<String> ids, List<String> side) {
    String corner = table.rows.get(0).get(0);
    List<Row> body = table.rows.subList(1, table.rows.size());
    String diagonal = body.get(0).cell(1 + ids.indexOf(side.get(0)));
    boolean zero = Numerals.isNumber(corner);
    if (zero ? Cells.rough(corner) != Cells.rough(diagonal) : !corner.equals(diagonal)) {
      return !zero || (ids.size() > 2 && ids.equals(side) && hasEvenDiagonal(body, 1))
          ? promoted(table, zero)
          : table;
    }
    if (!ids.equals(side) || !(zero || corner.isEmpty() || corner.equals("null"))) {
      return table;
    }
    boolean counting = Numerals.countInOrder(ids);
    boolean symmetric =
        everyPair(body, (i, j) -> body.get(i).cell(j + 1).equals(body.get(j).cell(i + 1)));
    if (!zero && (counting || !symmetric)) {
      return promoted(table, true);
    }
    if (!Cells.areRisingIds(ids) || ids.size() < 3) {
      return table;
    }
    boolean likeDistances = symmetric && everyPair(body, (i, j) -> makesTriangle(body, i, j));
    return !likeDistances && (counting || ids.size() >= MANY) ? promoted(table, true) : kept(table);
  }

  /**
   * Tells whether two cities' ids could be their distances from a third, within a factor of two.
   */
  private static boolean makesTriangle(List<Row> body, int i, int j) {
    double a = Cells.rough(body.get(i).get(0));
    double b = Cells.rough(body.get(j).get(0));
    double between = Cells.rough(body.get(i).cell(j + 1));
    return between <= 2 * (a + b) && Math.abs(a - b) <= 2 * between;
  }

  private static boolean everyPair(List<Row> body, BiPredicate<Integer, Integer> test) {
    return IntStream.range(0, body.size())
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> test.test(i, j)));
  }

  private static boolean hasEvenDiagonal(List<Row> body, int firstColumn) {
    return CostMatrix.isEven(
        IntStream.range(0, body.size()).mapToObj(i -> body.get(i).cell(firstColumn + i)));
  }

  private static Table promoted(Table table, boolean doubtful) {
    if (doubtful) {
      table.note(
          "this row of numbers is read as a header; if it is data, " + Hints.give("header", "no"));
    }
    return table.with(Optional.of(table.rows.get(0)), table.rows.subList(1, table.rows.size()));
  }

  private static Table kept(Table table) {
    table.note(
        "this row is read as data; if it is a header that numbers the columns, "
            + Hints.give("header", "yes"));
    return table;
  }
}
