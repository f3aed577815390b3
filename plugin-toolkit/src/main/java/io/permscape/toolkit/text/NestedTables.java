package io.permscape.toolkit.text;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out JSON and lists in brackets as sheets. What is no table becomes a sheet of one row. */
final class NestedTables {
  /** A line that opens a bracket, perhaps after an assignment or a function's name. */
  private static final Pattern OPENS =
      Pattern.compile(
          "^\\h*+(?:[^,;=:#\n]{1,60}+[=:]\\h*+)?(?:[\\w.]++(?=\\())?([\\[({])(\\s*+[\\[({\"])?",
          Pattern.MULTILINE);

  private static final int ROOM_FOR_TITLES = 2000;
  private static final int LONGEST_PREFIX = 40;

  private final TextFile file;
  private final List<Sheet> sheets = new ArrayList<>();

  private NestedTables(TextFile file) {
    this.file = file;
  }

  /** Returns the sheets, or none if the file is not a table in brackets. */
  static List<Sheet> in(TextFile file) {
    String text = file.text();
    Matcher opens = OPENS.matcher(text).region(0, Math.min(text.length(), ROOM_FOR_TITLES));
    if (!opens.find()) {
      return List.of();
    }
    NestedTables tables = new NestedTables(file);
    List<String> titles = text.substring(0, opens.start()).lines().toList();
    for (int i = 0; i < titles.size(); i++) {
      if (!titles.get(i).matches("\\h*+(?:[#%`/].*+)?")) {
        tables.add("", List.of(new Row(i + 1, List.of(titles.get(i).strip()))));
      }
    }
    Group all;
    try {
      all = Brackets.parse(file, opens.start(), titles.size() + 1);
    } catch (InputException e) {
      if (opens.group(2) == null) {
        return List.of();
      }
      throw e;
    }
    // Numbers outside all brackets belong to a plain table, whose names merely have brackets.
    if (IntStream.range(0, all.size())
        .anyMatch(i -> all.key(i).isEmpty() && Numerals.isNumber(all.values().get(i)))) {
      return List.of();
    }
    tables.collect("", all);
    return tables.sheets.stream().anyMatch(sheet -> sheet.rows().size() > 1)
        ? List.copyOf(tables.sheets)
        : List.of();
  }

  private void add(String name, List<Row> rows) {
    List<Row> trimmed = new ArrayList<>();
    rows.forEach(row -> Separator.add(trimmed, row.line(), row));
    if (!trimmed.isEmpty()) {
      sheets.add(new Sheet(name, Separator.COMMA, trimmed));
    }
  }

  private void collect(String name, Group group) {
    if (isTable(group)) {
      add(name, rows(group, group.keys()));
      return;
    }
    if (group.groups().isEmpty()) {
      add(name, List.of(group.values()));
      return;
    }
    Map<Integer, Group> rest = new LinkedHashMap<>(group.groups());
    List<Integer> tables = rest.keySet().stream().filter(i -> isTable(member(group, i))).toList();
    if (tables.size() <= 2 && group.isObject()) {
      tables.forEach(table -> addLabelled(group, table, rest));
    }
    if (tables.isEmpty() && group.isObject() && areAlike(rest.values())) {
      // Lists side by side, such as "x" and "y", among other things.
      add(name, rest.keySet().stream().map(i -> row(group.key(i), member(group, i))).toList());
      rest.clear();
    }
    rest.forEach((i, inner) -> collect(group.key(i).isEmpty() ? name : group.key(i), inner));
    for (int i = 0; i < group.size(); i++) {
      add(group.key(i), List.of(new Row(group.values().line(), List.of(group.values().get(i)))));
    }
  }

  /** Adds a table with the lists beside it that name its rows or, from pandas, its columns. */
  private void addLabelled(Group parent, int place, Map<Integer, Group> rest) {
    Group table = member(parent, place);
    List<String> names = table.keys();
    List<Row> rows = new ArrayList<>();
    for (int i : parent.groups().keySet()) {
      Group list = member(parent, i);
      if (list.isPlainList() && parent.key(i).equals("columns")) {
        rows.add(row("", list));
        rest.remove(i);
      } else if (names.isEmpty()
          && list.isPlainList()
          && list.size() == table.size()
          && (parent.key(i).matches("index|ids")
              || list.values().stream().noneMatch(Numerals::isNumber))) {
        names = list.values();
        rest.remove(i);
      }
    }
    if (names.isEmpty()) {
      rows.replaceAll(header -> new Row(header.line(), header.subList(1, header.size())));
    }
    rows.addAll(rows(table, names));
    add(parent.key(place), rows);
    rest.remove(place);
  }

  private static Group member(Group group, int place) {
    return group.groups().getOrDefault(place, group);
  }

  private static boolean isTable(Group group) {
    Collection<Group> members = group.groups().values();
    return group.size() > 1
        && members.size() == group.size()
        && members.stream().allMatch(Group::isRecord)
        && members.stream().map(Group::isObject).distinct().count() == 1;
  }

  private static boolean areAlike(Collection<Group> lists) {
    return lists.size() > 1
        && lists.stream().allMatch(Group::isPlainList)
        && lists.stream().map(Group::size).distinct().count() == 1;
  }

  private static Row row(String name, Group list) {
    return new Row(
        list.values().line(), Stream.concat(Stream.of(name), list.values().stream()).toList());
  }

  /** Gives each member a row, after its name if any. The keys of objects become a header. */
  private List<Row> rows(Group table, List<String> names) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    List<Row> rows = new ArrayList<>();
    long cellCount = 0;
    for (Group member : table.groups().values()) {
      List<String> cells = new ArrayList<>();
      if (!names.isEmpty()) {
        cells.add(names.get(rows.size()));
        columns.put("", 0);
      }
      if (member.isObject()) {
        place(member, "", columns, cells);
      } else {
        IntStream.range(0, member.size()).forEach(i -> cells.add(text(member, i)));
      }
      cellCount += cells.size();
      if (cellCount > file.text().length()) {
        throw file.mistake(member.values().line(), "the objects of a table need the same keys");
      }
      rows.add(new Row(member.values().line(), cells));
    }
    if (member(table, 0).isObject()) {
      rows.add(0, new Row(table.values().line(), List.copyOf(columns.keySet())));
    }
    return rows;
  }

  private static void place(
      Group object, String prefix, Map<String, Integer> columns, List<String> cells) {
    for (int i = 0; i < object.size(); i++) {
      String key = prefix + (object.key(i).isEmpty() ? "column " + (i + 1) : object.key(i));
      Group inner = object.groups().get(i);
      if (inner != null && inner.isObject()) {
        place(inner, key.length() > LONGEST_PREFIX ? "" : key + ".", columns, cells);
      } else {
        int column = columns.computeIfAbsent(key, unused -> columns.size());
        while (cells.size() <= column) {
          cells.add("");
        }
        cells.set(column, text(object, i));
      }
    }
  }

  private static String text(Group group, int member) {
    Group inner = group.groups().get(member);
    return inner == null
        ? group.values().get(member)
        : "[" + String.join(", ", inner.values()) + "]";
  }
}
