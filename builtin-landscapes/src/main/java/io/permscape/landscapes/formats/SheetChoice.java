package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Sheet;
import java.util.List;

/** Picks the table to read where JSON holds several things. */
final class SheetChoice {
  private SheetChoice() {}

  static Sheet among(List<Sheet> sheets, TextFile file, Hints hints) {
    List<Sheet> tables = sheets.stream().filter(sheet -> sheet.rows().size() > 1).toList();
    if (tables.size() < 2) {
      return tables.isEmpty() ? sheets.get(0) : tables.get(0);
    }
    List<Sheet> named =
        tables.stream()
            .filter(sheet -> hints.columns().stream().anyMatch(sheet.name()::equalsIgnoreCase))
            .toList();
    List<Sheet> square = tables.stream().filter(SheetChoice::isSquare).toList();
    if (named.size() == 1 || (named.isEmpty() && square.size() == 1)) {
      return named.isEmpty() ? square.get(0) : named.get(0);
    }
    List<Sheet> rivals = square.size() > 1 ? square : tables;
    throw file.mistake(
        rivals.get(1).rows().get(0).line(),
        "the file is ambiguous: it holds several tables (%s); %s"
            .formatted(
                Reading.listed(rivals.stream().map(SheetChoice::show).toList(), ", "),
                rivals.get(0).name().isEmpty() || rivals.get(0).name().equals(rivals.get(1).name())
                    ? "keep one"
                    : "to choose one, " + Hints.give("columns", "NAME")));
  }

  /** Allows for a column of names. */
  private static boolean isSquare(Sheet sheet) {
    int size = sheet.rows().size();
    return sheet.rows().stream()
        .allMatch(
            row ->
                row.size() - (Cells.isText(row.get(0)) ? 1 : 0) == size
                    && row.stream().skip(1).noneMatch(Cells::isText));
  }

  private static String show(Sheet sheet) {
    return sheet.name().isEmpty()
        ? "line " + sheet.rows().get(0).line()
        : Numerals.quote(sheet.name());
  }

  /** Tells the reading what became of each part. A list or a table that is not used gets a note. */
  static void account(Sheet chosen, List<Sheet> sheets, Reading reading) {
    if (!chosen.name().isEmpty()) {
      reading.tell("part used", show(chosen));
    }
    List<Sheet> others = sheets.stream().filter(sheet -> !sheet.equals(chosen)).toList();
    if (!others.isEmpty()) {
      reading.tell(
          "parts ignored",
          Reading.listed(others.stream().map(SheetChoice::show).distinct().toList(), ", "));
    }
    others.stream()
        .filter(sheet -> sheet.rows().size() > 1 || sheet.rows().get(0).size() > 1)
        .findFirst()
        .ifPresent(
            sheet ->
                reading.note(
                    sheet.rows().get(0).line(),
                    "%s is ignored, and only %s is read".formatted(show(sheet), show(chosen))));
  }
}
