package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A user's own table, read as a travelling salesman problem. */
@Extension(
    name = "csv",
    description = "A closed tour over a table: a cost matrix, or points with coordinates")
public final class CsvFormat implements InstanceFormat {
  @Override
  public Match match(TextFile file) {
    if (TsplibFile.hasKeywords(file)) {
      return Match.NO;
    }
    char separator = Sheet.separator(file);
    if (separator != Sheet.BLANKS && separator != '\t') {
      return Match.POSSIBLE;
    }
    // The libraries separate by blanks too, but start with a size on a line that is shorter.
    Words words = new Words(file);
    words.skipProse();
    int firstLine = words.wordsOnLine();
    words.nextLine();
    words.skipCaptions();
    if (firstLine == 1 || (firstLine == 2 && words.wordsOnLine() > 2)) {
      return Match.NO;
    }
    try {
      read(file);
      return Match.POSSIBLE;
    } catch (InputException e) {
      return separator == '\t' ? Match.DAMAGED : Match.NO;
    }
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    CsvTable table = new CsvTable(file, Sheet.separator(file));
    Optional<CsvMatrix> named = CsvMatrix.byNames(table);
    if (named.isPresent()) {
      return List.of(named.get().read(table));
    }
    Optional<PointColumns> headed = table.header.flatMap(PointColumns::namedIn);
    if (headed.isPresent()) {
      return List.of(headed.get().read(table));
    }
    Optional<CsvMatrix> matrix = CsvMatrix.byShape(table);
    Optional<PointColumns> points = PointColumns.byContent(table);
    if (matrix.isPresent()) {
      if (points.isPresent() && !matrix.get().hasEvenDiagonal()) {
        throw table.mistake(
            "the table is ambiguous: it may be a cost matrix or points; give a matrix zeros on its diagonal, or head the coordinates x and y");
      }
      return List.of(matrix.get().read(table));
    }
    if (points.isEmpty()) {
      throw file.mistake(
          table.last().line(),
          ("the table ends after %s rows of %s cells, so it is no square cost matrix; it may be truncated."
                  + " If it holds points, head the coordinates x and y")
              .formatted(table.rows.size(), table.width));
    }
    return List.of(points.get().read(table));
  }
}
