package io.permscape.landscapes.formats;

import static java.util.stream.Collectors.joining;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Row;
import io.permscape.toolkit.text.Separator;
import io.permscape.toolkit.text.Sheet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A user's own table. Its headings and its content must show which problem it holds. */
@Extension(
    name = "csv",
    description =
        "Your own table, workbook or JSON: a cost matrix, a from-to list, points, or jobs")
public final class CsvFormat implements InstanceFormat {
  private final Hints hints;

  /** Reads by the content alone. */
  public CsvFormat() {
    hints = Hints.NONE;
  }

  private CsvFormat(Hints hints) {
    this.hints = hints;
  }

  @Override
  public InstanceFormat withHints(Map<String, String> given) {
    return new CsvFormat(Hints.of(given));
  }

  @Override
  public Match match(TextFile file) {
    if (OtherProblems.hasKeywords(file)) {
      return Match.NO;
    }
    if (!hints.columns().isEmpty()) {
      return Match.CERTAIN;
    }
    if (JobShopFormat.isPlainly(file) || isLibraryFileInCells(file)) {
      return Match.NO;
    }
    Separator separator = Sheet.separatorOf(file);
    if (separator != Separator.BLANKS && separator != Separator.TAB) {
      return Match.POSSIBLE;
    }
    Optional<SizedMatrix> sized = SizedMatrix.in(file);
    if (sized.isPresent()) {
      if (sized.get().mayBeHalfOfQaplib()) {
        return Match.DAMAGED;
      }
      return sized.get().isOfTour() ? Match.POSSIBLE : Match.NO;
    }
    // The libraries separate by blanks too, but start with a size on a line that is shorter.
    Words words = new Words(file);
    words.skipProse();
    int firstLine = words.wordsOnLine();
    double size = words.value();
    Words second = words.copy();
    second.next();
    words.nextLine();
    words.skipCaptions();
    boolean cutShort =
        firstLine == 1 && (double) new NumberFile(file).count() == size * size && size > 3;
    if (cutShort
        || (firstLine == 2
            && size >= 2
            && words.wordsOnLine() > 2
            && !(words.wordsOnLine() == 3 && FromToList.isWhole(size, second.value()))
            && !growsByOne(words))) {
      return Match.NO;
    }
    try {
      read(file);
      return Match.POSSIBLE;
    } catch (InputException e) {
      return firstLine != 1 && (separator == Separator.TAB || hasRowsAlike(file))
          ? Match.DAMAGED
          : Match.NO;
    }
  }

  private static boolean isLibraryFileInCells(TextFile file) {
    return !NumberFile.spaced(file).text().equals(file.text())
        && (SopFormat.isBare(file) || TsptwFormat.matchBare(file) == Match.POSSIBLE);
  }

  /** A triangle's rows grow, where those of a library's file stay alike. */
  private static boolean growsByOne(Words words) {
    int length = words.wordsOnLine();
    words.nextLine();
    return words.wordsOnLine() == length + 1;
  }

  /** Tells whether it starts as a table does, so that a table's complaint will help. */
  private static boolean hasRowsAlike(TextFile file) {
    List<Row> rows =
        Sheet.of(
                new TextFile("", file.text().lines().limit(20).collect(joining("\n"))),
                Separator.BLANKS)
            .rows();
    return rows.stream().filter(row -> Cells.fewNumbersIn(row) == 2).count() * 2 > rows.size();
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    Optional<SizedMatrix> sized =
        hints.columns().isEmpty() ? SizedMatrix.in(file) : Optional.empty();
    return List.of(sized.isPresent() ? sized.get().tour() : problem(Table.of(file, hints)));
  }

  /** Tries the readings from the best evidence to the least: names, headings, content, shape. */
  private static Supplier<Landscape> problem(Table written) {
    if (written.hints.columns().isEmpty()) {
      Optional<CostMatrix> matrix =
          CostMatrix.byNames(written)
              .or(
                  () ->
                      CostMatrix.byShape(written)
                          .filter(CostMatrix::isPlainlyCosts)
                          .filter(any -> !PointColumns.areCertain(new Columns(written))));
      if (matrix.isPresent()) {
        return matrix.get().read();
      }
    }
    Table table = PairColumn.split(JobTable.upright(written));
    Columns columns = new Columns(table);
    return FromToList.byContent(table, columns)
        .map(list -> list.read(columns))
        .or(
            () ->
                PointColumns.byHeadings(table, columns).map(points -> points.read(table, columns)))
        .or(() -> new JobTable(table, columns).read())
        .or(() -> FromToList.byHeadings(table, columns).map(list -> list.read(columns)))
        .orElseGet(() -> byShape(table, columns));
  }

  private static Supplier<Landscape> byShape(Table table, Columns columns) {
    Optional<CostMatrix> matrix =
        table.hints.columns().isEmpty() ? CostMatrix.byShape(table) : Optional.empty();
    Optional<PointColumns> points = PointColumns.byContent(table, columns);
    if (matrix.isPresent()) {
      if (points.isPresent() && !matrix.get().looksLikeCosts()) {
        throw table.mistake(
            "the table is ambiguous: it may be a cost matrix or points; give a matrix zeros on its diagonal; for points, %s; for times of jobs, --format flow-shop"
                .formatted(Hints.give("columns", "x=A,y=B")));
      }
      return matrix.get().read();
    }
    if (points.isEmpty()) {
      throw table.file.mistake(
          table.last().line(),
          ("the table ends after %s rows of %s cells, so it is no square cost matrix; it may be truncated."
                  + " If it holds points, %s, with headings or numbers for A and B; if it holds times of jobs, --format flow-shop")
              .formatted(table.rows.size(), table.width, Hints.give("columns", "x=A,y=B")));
    }
    return points.get().read(table, columns);
  }
}
