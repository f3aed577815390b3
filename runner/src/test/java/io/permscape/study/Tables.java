package io.permscape.study;

import io.permscape.api.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Looks cells up by the leading cells of their row, and reads published tables. */
final class Tables {
  private Tables() {}

  /** Reads one of the paper's tables, whose source is named beside it. */
  static Table published(String name) {
    try (InputStream in = Tables.class.getResourceAsStream("paper/" + name + ".csv")) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Table parse(String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",\\s*", -1)).toList();
    Table.Builder table = Table.builder("expected", "Expected", lines.get(0));
    for (String[] line : lines.subList(1, lines.size())) {
      table.row(
          Arrays.stream(line)
              .<Object>map(cell -> cell.matches("-?[0-9.]+") ? Double.valueOf(cell) : cell)
              .toList());
    }
    return table.build();
  }

  /** Returns a column's cells in the rows that start with the keys. */
  static List<String> texts(Table table, String column, String... keys) {
    return rows(table, keys).mapToObj(row -> table.text(row, column)).toList();
  }

  /** Returns a column that holds only numbers. */
  static double[] numbers(Table table, String column) {
    return rows(table).mapToDouble(row -> table.number(row, column)).toArray();
  }

  /** Returns a column's cell in the first row that starts with the keys. */
  static double number(Table table, String column, String... keys) {
    return table.number(rows(table, keys).findFirst().orElseThrow(), column);
  }

  private static IntStream rows(Table table, String... keys) {
    return IntStream.range(0, table.rows().size())
        .filter(row -> table.rows().get(row).subList(0, keys.length).equals(List.of(keys)));
  }
}
