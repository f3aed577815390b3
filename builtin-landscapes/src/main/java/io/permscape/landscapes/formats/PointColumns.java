package io.permscape.landscapes.formats;

import static java.util.stream.Collectors.joining;

import io.permscape.api.Landscape;
import io.permscape.landscapes.problems.Edges;
import io.permscape.landscapes.problems.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table as points, one in each row.
 *
 * @param axes the columns of the coordinates
 * @param kind what their headings say about them
 */
record PointColumns(List<Integer> axes, Kind kind) {
  /** What is known about the axes. */
  enum Kind {
    X_AND_Y,
    LATITUDE_AND_LONGITUDE,
    UNNAMED
  }

  static final int WIDEST_WITHOUT_HEADINGS = 6;

  /** Tells whether the headings or the user name both axes beyond doubt. */
  static boolean areCertain(Columns columns) {
    return columns.isGiven(Role.X, Role.Y, Role.LAT, Role.LON)
        || Stream.of(List.of(Role.X, Role.Y), List.of(Role.LAT, Role.LON))
            .anyMatch(pair -> pair.stream().noneMatch(role -> columns.exactly(role).isEmpty()));
  }

  static boolean areNamed(Columns columns) {
    return (columns.has(Role.X) && columns.has(Role.Y))
        || (columns.has(Role.LAT) && columns.has(Role.LON));
  }

  /** Finds the coordinates by their headings. */
  static Optional<PointColumns> byHeadings(Table table, Columns columns) {
    boolean plane = columns.has(Role.X) && columns.has(Role.Y);
    boolean globe = columns.has(Role.LAT) && columns.has(Role.LON);
    if (plane && globe && prefersPlane(table, columns)) {
      globe = false;
    }
    if (globe) {
      return Optional.of(
          new PointColumns(
              List.of(columns.one(Role.LAT), columns.one(Role.LON)), Kind.LATITUDE_AND_LONGITUDE));
    }
    if (!plane) {
      if (columns.isGiven(Role.X, Role.Y, Role.LAT, Role.LON)) {
        throw table.mistake(
            "points need two axes; " + Hints.give("columns", "x=A,y=B") + " or lat=A,lon=B");
      }
      return Optional.empty();
    }
    List<Integer> axes = new ArrayList<>(List.of(columns.one(Role.X), columns.one(Role.Y)));
    if (columns.exactly(Role.X).isEmpty()
        ? columns.has(Role.Z)
        : !columns.exactly(Role.Z).isEmpty()) {
      axes.add(columns.one(Role.Z));
    }
    return Optional.of(new PointColumns(axes, Kind.X_AND_Y));
  }

  /** With both pairs, x and y are either a projection or the same degrees over again. */
  private static boolean prefersPlane(Table table, Columns columns) {
    if (table.hints.degrees().isPresent()) {
      return !table.hints.degrees().get();
    }
    int x = columns.likely(Role.X).get(0);
    int latitude = columns.likely(Role.LAT).get(0);
    int longitude = columns.likely(Role.LON).get(0);
    if (areAlike(table, x, longitude) || areAlike(table, x, latitude)) {
      return false;
    }
    boolean plane = !columns.exactly(Role.X).isEmpty() || columns.exactly(Role.LAT).isEmpty();
    table.note(
        "the table has x and y as well as latitude and longitude, and the %s are used; for the others, %s"
            .formatted(
                plane ? "former" : "latter",
                Hints.give("coordinates", plane ? "degrees" : "plane")));
    return plane;
  }

  private static boolean areAlike(Table table, int a, int b) {
    return table.rows.stream()
        .allMatch(row -> Math.abs(Cells.rough(row.cell(a)) - Cells.rough(row.cell(b))) < 0.01);
  }

  /** Finds the coordinates as the only two or three columns of numbers, side by side. */
  static Optional<PointColumns> byContent(Table table, Columns columns) {
    List<Integer> numeric = columns.numeric();
    if (!columns.chosen.isEmpty()) {
      return Optional.of(new PointColumns(numeric, Kind.UNNAMED))
          .filter(points -> numeric.size() == 2 || numeric.size() == 3);
    }
    if (table.width > WIDEST_WITHOUT_HEADINGS) {
      return Optional.empty();
    }
    Optional<Integer> north = Degrees.hemispheres(table, true);
    Optional<Integer> east = Degrees.hemispheres(table, false);
    List<Integer> written = columns.where(column -> table.mostly(column, Degrees::isAngle));
    if (north.isPresent() && east.isPresent()) {
      written = List.of(north.get() - 1, east.get() - 1);
    }
    if (written.size() == 2 && !written.contains(-1)) {
      int first = written.get(0);
      boolean eastFirst = table.mostly(first, cell -> cell.matches(".*[EW].*"));
      return Optional.of(
          new PointColumns(
              eastFirst ? List.of(written.get(1), first) : written, Kind.LATITUDE_AND_LONGITUDE));
    }
    boolean startsWithIds =
        numeric.size() > 2
            && (numeric.get(1) > numeric.get(0) + 1
                || (numeric.get(0) == 0
                    && (table.counts(0)
                        || columns.roleOf(0) == Role.ID
                        || (table.header.isPresent() && Cells.isPlaceholder(table.heading(0))))));
    List<Integer> axes = startsWithIds ? numeric.subList(1, numeric.size()) : numeric;
    int count = axes.size();
    return count >= 2 && count <= 3 && axes.get(count - 1) - axes.get(0) == count - 1
        ? Optional.of(new PointColumns(axes, Kind.UNNAMED))
        : Optional.empty();
  }

  Supplier<Landscape> read(Table table, Columns columns) {
    int size = Limit.POINTS.check(table.rows.size(), table.file, table.rows.get(0).line());
    boolean degrees = table.hints.degrees().orElse(kind == Kind.LATITUDE_AND_LONGITUDE);
    boolean guessed = kind == Kind.UNNAMED && columns.chosen.isEmpty();
    if (guessed && axes.size() == 3) {
      requireThreeAxes(table);
    }
    List<double[]> values = degrees ? onGlobe(table) : inPlane(table);
    double[] coordinates = new double[values.size() * size];
    Arrays.setAll(coordinates, k -> values.get(k % values.size())[k / values.size()]);
    if (table.hints.degrees().isEmpty() && !degrees && axes.size() == 2) {
      noteDoubt(table, values, guessed);
    }
    columns.finish();

    Points points = new Points(values.size(), coordinates);
    Reading reading = table.reading;
    Scale finest = reading.finest(degrees ? size * Points.HALF_EQUATOR : points.boundOnTour());
    Rounding rounding = table.hints.rounding().orElse(Rounding.NONE);
    table.hints.rounding().ifPresent(given -> reading.tell("rounding", given.key()));
    Scale scale = rounding == Rounding.NONE ? finest : Scale.WHOLE;
    Edges edges =
        degrees ? points.greatCircles(rounding.in(scale)) : points.straight(rounding.in(scale));
    return reading.tour(
        degrees ? "in kilometres along great circles" : "along straight lines",
        new Reading.Distances(edges.tabulatedIfSmall(), scale),
        Optional.of(points.places(degrees)));
  }

  private List<double[]> inPlane(Table table) {
    return IntStream.range(0, axes.size())
        .mapToObj(k -> table.take(axes.get(k), "xyz".substring(k, k + 1)))
        .toList();
  }

  private List<double[]> onGlobe(Table table) {
    int latitude = kind == Kind.X_AND_Y ? 1 : 0;
    return List.of(
        Degrees.take(table, axes.get(latitude), true),
        Degrees.take(table, axes.get(1 - latitude), false));
  }

  /** Where no heading names them, three columns need to be plainly x, y and z. */
  private void requireThreeAxes(Table table) {
    String numbers = axes.stream().map(axis -> "" + (axis + 1)).collect(joining(","));
    boolean headed = table.header.filter(row -> Cells.fewNumbersIn(row) == 0).isPresent();
    if (headed || (axes.get(0) == 0 && Cells.areIds(table.column(0)))) {
      throw table.mistake(
          "the table is ambiguous: its three columns of numbers may be x, y and z, two coordinates and something else, or a job's times on three machines; for points, %s or just two of them; for jobs, --format flow-shop"
              .formatted(Hints.give("columns", numbers)));
    }
    table.note(
        "the three columns of numbers are read as x, y and z; if only two are coordinates, %s; if they are a from-to list of edges, --columns from=%s,to=%s; if they are times of jobs, --format flow-shop"
            .formatted(Hints.give("columns", "A,B"), axes.get(0) + 1, axes.get(1) + 1));
  }

  private void noteDoubt(Table table, List<double[]> values, boolean guessed) {
    double first = Reading.largest(values.get(0));
    double second = Reading.largest(values.get(1));
    boolean inRange = Math.max(first, second) <= 180 && Math.min(first, second) <= 90;
    boolean likeDegrees =
        inRange
            && Math.max(first, second) > 1
            && (kind == Kind.UNNAMED
                ? table.mostly(axes.get(0), cell -> cell.matches(".*[.,]\\d*[1-9]\\d*"))
                : table.mostly(axes.get(0), cell -> cell.matches(".*[.,]\\d{2,}"))
                    && values.stream().anyMatch(PointColumns::keepsAwayFromZero));
    List<String> others = new ArrayList<>();
    if (likeDegrees) {
      others.add(
          "if they are %s, %s"
              .formatted(
                  kind == Kind.UNNAMED ? "latitude and longitude" : "longitude and latitude",
                  Hints.give("coordinates", "degrees")));
    }
    if (guessed && table.header.filter(row -> Cells.fewNumbersIn(row) == 0).isPresent()) {
      others.add("if they are times of jobs on two machines, give --format flow-shop");
    }
    if (guessed && table.header.isEmpty() && OtherProblems.isGraph(table.file)) {
      others.add(
          "if the first row gives the numbers of nodes and edges, this is a graph, which is not supported");
    }
    if (!others.isEmpty()) {
      table.note(
          "%s and %s are read as x and y in a plane; %s"
              .formatted(
                  table.show(axes.get(0)), table.show(axes.get(1)), String.join("; ", others)));
    }
  }

  /** Made-up coordinates start near zero, and those of a country or a town do not. */
  private static boolean keepsAwayFromZero(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return Reading.largest(values) > 2 * (range.getMax() - range.getMin());
  }
}
