package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.Places;
import io.permscape.landscapes.problems.Scale;
import io.permscape.toolkit.text.Numerals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The nodes of a file with TSPLIB's keywords, and the distances between them. */
final class TsplibDistances {
  final int size;
  final Reading reading;

  private final TsplibFile tsplib;
  private final Optional<Points> points;
  private double[] matrix = {};
  private List<String> ids = List.of();

  /**
   * Reads the matrix or the coordinates.
   *
   * @param limit on the number of points
   * @param used the other sections that the caller reads
   */
  TsplibDistances(TextFile file, TsplibFile tsplib, Limit limit, String... used) {
    this.tsplib = tsplib;
    int sizeLine = tsplib.require("DIMENSION").line();
    boolean explicit =
        tsplib
            .find("EDGE_WEIGHT_TYPE")
            .map(entry -> entry.value().equals("EXPLICIT"))
            .orElseGet(() -> tsplib.findSection("EDGE_WEIGHT_SECTION").isPresent());
    size = (explicit ? limit.ofMatrix() : limit).check(tsplib.number("DIMENSION"), file, sizeLine);
    reading = new Reading(file, sizeLine);
    List<String> ignored = new ArrayList<>(tsplib.sections());
    ignored.removeAll(List.of(used));
    ignored.remove(explicit ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION");
    if (!ignored.isEmpty()) {
      reading.tell("sections ignored", Reading.listed(ignored, ", "));
    }
    for (String name : ignored) {
      if (name.startsWith("FIXED_EDGES")) {
        reading.note(
            tsplib.section(name).line(),
            "FIXED_EDGES_SECTION is not applied: tours need not use the fixed edges");
      } else if (used.length > 0 && !name.matches("DISPLAY_DATA_SECTION|NODE_COORD_SECTION")) {
        reading.note(
            tsplib.section(name).line(),
            Numerals.quote(name) + " is not applied: the cost takes no account of it");
      }
    }
    points = explicit ? Optional.empty() : Optional.of(readPoints());
    if (explicit) {
      readMatrix();
    }
  }

  private MatrixLayout layout() {
    return tsplib.choose("EDGE_WEIGHT_FORMAT", MatrixLayout.values(), "");
  }

  private WeightType type() {
    return tsplib.choose("EDGE_WEIGHT_TYPE", WeightType.values(), "EXPLICIT, ");
  }

  private void readMatrix() {
    MatrixLayout layout = layout();
    matrix = layout.expand(size, weights(tsplib.section("EDGE_WEIGHT_SECTION"), layout, size));
  }

  /** Takes the numbers of EDGE_WEIGHT_SECTION. */
  static double[] weights(Words words, MatrixLayout layout, int size) {
    int count = layout.count(size);
    double[] numbers = words.numbers(count, "EDGE_WEIGHT_SECTION");
    if (words.isNumber()) {
      throw words.mistake(
          "too many numbers: %s of DIMENSION %s has %s".formatted(layout, size, count));
    }
    return numbers;
  }

  private Points readPoints() {
    WeightType type = type();
    Words words = tsplib.section("NODE_COORD_SECTION");
    int dimensions = type.dimensions();
    DoubleStream.Builder coordinates = DoubleStream.builder();
    DoubleStream.Builder nodes = DoubleStream.builder();
    Words start = words.copy();
    for (int city = 0; city < size; city++) {
      if (!words.isNumber() && words.numbersOnLine() == 0) {
        throw words.endsEarly(
            "after %s of the %s cities that DIMENSION gives".formatted(city, size));
      }
      if (words.wordsOnLine() != dimensions + 1) {
        throw words.mistake(
            "a city of type %s needs its number and %s coordinates, but the line is %s"
                .formatted(type, dimensions, Numerals.quote(words.restOfLine())));
      }
      nodes.add(words.number("NODE_COORD_SECTION"));
      for (int d = 0; d < dimensions; d++) {
        coordinates.add(words.number("NODE_COORD_SECTION"));
      }
    }
    if (words.isNumber() && words.value() != -1) {
      throw words.mistake("too many cities: DIMENSION gives " + size);
    }
    ids = names(nodes.build().toArray(), start);
    return new Points(dimensions, coordinates.build().toArray());
  }

  /** Cities keep the order of their lines. If their numbers do not count them, tours need those. */
  private static List<String> names(double[] nodes, Words lines) {
    int counted = 0;
    while (counted < nodes.length && nodes[counted] == counted + 1) {
      counted++;
    }
    if (counted == nodes.length) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (double node : nodes) {
      String name = Numerals.show(node);
      Integer earlier = seen.put(name, lines.line());
      if (earlier != null) {
        throw lines.mistake(
            "city %s is also on line %s; give each city a number of its own"
                .formatted(name, earlier));
      }
      names.add(name);
      lines.nextLine();
    }
    return names;
  }

  /** Returns the nodes' numbers, or none if these just count from 1 or the file has a matrix. */
  List<String> ids() {
    return ids;
  }

  Optional<Places> places() {
    return points.map(all -> all.places(type().name().startsWith("GEO")));
  }

  Optional<Points> points() {
    return points;
  }

  /** Tells whether the distances are straight lines that TSPLIB would round to the nearest. */
  boolean isEuclidean() {
    return points.isPresent() && type().name().startsWith("EUC");
  }

  /** Says where the distances come from. */
  String how() {
    return points.isPresent()
        ? "by distances of type " + type()
        : "by a matrix in the layout " + layout();
  }

  /** Refuses a matrix with a negative entry, which no travel can take. */
  void requireNoNegative() {
    if (points.isEmpty()) {
      Reading.requireNoNegative(size, matrix, this::wordOf);
    }
  }

  private Words wordOf(int entry) {
    double[] places = IntStream.range(0, layout().count(size)).asDoubleStream().toArray();
    return tsplib.section("EDGE_WEIGHT_SECTION").after((int) layout().expand(size, places)[entry]);
  }

  /** Returns the distances, with the arguments of {@link Reading#edges} for their scale. */
  Reading.Distances measured(Optional<Rounding> rounding, double factor, double... others) {
    if (points.isEmpty()) {
      return reading.edges(size, matrix, factor, others);
    }
    WeightType type = type();
    double bound = factor * type.boundOnTour(points.get()) + Reading.total(others);
    Scale scale =
        rounding.orElse(type.rounding()) == Rounding.NONE
            ? reading.finest(bound)
            : reading.scale(others, bound);
    rounding.ifPresent(given -> reading.tell("rounding", given.key()));
    type.doubt(points.get(), rounding.isPresent())
        .ifPresent(note -> reading.note(tsplib.require("EDGE_WEIGHT_TYPE").line(), note));
    return new Reading.Distances(
        type.edges(points.get(), rounding, scale).tabulatedIfSmall(), scale);
  }
}
