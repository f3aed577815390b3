package io.permscape.landscapes.formats;

import static java.util.stream.Collectors.joining;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.TsplibFile.Entry;
import io.permscape.landscapes.problems.Scale;
import io.permscape.toolkit.text.Numerals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** The types TSP and ATSP of TSPLIB95 (Reinelt, 1991). */
@Extension(name = "tsplib", description = "TSPLIB travelling salesman, symmetric or asymmetric")
public final class TsplibFormat implements InstanceFormat {
  private static final Map<String, String> OTHER_TYPES =
      Map.of(
          "CVRP", "capacitated vehicle routing",
          "ACVRP", "capacitated vehicle routing",
          "VRPTW", "vehicle routing with time windows",
          "CVRPTW", "vehicle routing with time windows",
          "TSPTW", "a tour with time windows",
          "SOP", "sequential ordering",
          "HCP", "a Hamiltonian cycle problem",
          "GTSP", "a generalised tour, over sets of cities",
          "OP", "an orienteering problem");

  @Override
  public Match match(TextFile file) {
    if (!TsplibFile.hasKeywords(file)) {
      return Match.NO;
    }
    try {
      // Another type is left to a plugin that reads it, if there is one.
      requireSupportedType(file, new TsplibFile(file));
      return Match.CERTAIN;
    } catch (InputException e) {
      return Match.DAMAGED;
    }
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    TsplibFile tsplib = new TsplibFile(file);
    requireSupportedType(file, tsplib);
    int sizeLine = tsplib.require("DIMENSION").line();
    Optional<Entry> weights = tsplib.find("EDGE_WEIGHT_TYPE");
    boolean explicit =
        weights
            .map(entry -> entry.value().equals("EXPLICIT"))
            .orElseGet(() -> tsplib.findSection("EDGE_WEIGHT_SECTION").isPresent());
    int size = (explicit ? Limit.MATRIX : Limit.POINTS).check(tsplib.dimension(), file, sizeLine);

    Reading reading = new Reading(file, sizeLine);
    tsplib
        .findSection("FIXED_EDGES_SECTION")
        .or(() -> tsplib.findSection("FIXED_EDGES"))
        .ifPresent(
            at ->
                reading.note(
                    at.line(),
                    "FIXED_EDGES_SECTION is not applied: tours need not use the fixed edges"));
    List<String> ignored =
        tsplib.sectionsBut(explicit ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION");
    if (!ignored.isEmpty()) {
      reading.tell("sections ignored", Reading.listed(ignored, ", "));
    }
    tsplib
        .findSection("DEMAND_SECTION")
        .ifPresent(
            at ->
                reading.note(
                    at.line(),
                    "DEMAND_SECTION is not applied: this is read as one round trip, not as vehicle routing"));
    return List.of(
        explicit ? matrix(file, tsplib, size, reading) : points(file, tsplib, size, reading));
  }

  private static void requireSupportedType(TextFile file, TsplibFile tsplib) {
    Entry type = tsplib.find("TYPE").orElse(new Entry("TYPE", "TSP", 1));
    if (type.value().equals("TOUR")) {
      throw file.mistake(
          type.line(), "this is a TOUR, not an instance; give it as the solution of its .tsp file");
    }
    String other = OTHER_TYPES.get(type.value());
    if (other != null) {
      throw file.mistake(
          type.line(),
          "TYPE %s is not supported: this is %s, and only TSP and ATSP are read"
              .formatted(Numerals.quote(type.value()), other));
    }
    if (!type.value().equals("TSP") && !type.value().equals("ATSP")) {
      throw unsupported(file, type, "TSP or ATSP");
    }
  }

  private static Supplier<Landscape> matrix(
      TextFile file, TsplibFile tsplib, int size, Reading reading) {
    MatrixLayout layout =
        choose(file, tsplib.require("EDGE_WEIGHT_FORMAT"), MatrixLayout.values(), "");
    Words words = tsplib.section("EDGE_WEIGHT_SECTION");
    int count = layout.count(size);
    double[] numbers = words.numbers(count, "EDGE_WEIGHT_SECTION");
    if (words.isNumber()) {
      throw words.mistake(
          "too many numbers: %s of DIMENSION %s has %s".formatted(layout, size, count));
    }
    return reading.tour("by a matrix in the layout " + layout, size, layout.expand(size, numbers));
  }

  private static Supplier<Landscape> points(
      TextFile file, TsplibFile tsplib, int size, Reading reading) {
    WeightType type =
        choose(file, tsplib.require("EDGE_WEIGHT_TYPE"), WeightType.values(), "EXPLICIT, ");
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
    reading.name(List.of(names(nodes.build().toArray(), start)));
    Points points = new Points(dimensions, coordinates.build().toArray());
    Scale finest = reading.finest(points.boundOnTour());
    Scale scale = type.isExact() ? finest : Scale.WHOLE;
    type.doubt(points)
        .ifPresent(note -> reading.note(tsplib.require("EDGE_WEIGHT_TYPE").line(), note));
    return reading.tour(
        "by distances of type " + type, type.edges(points, scale).tabulatedIfSmall(), scale);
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

  private static <E extends Enum<E>> E choose(
      TextFile file, Entry entry, E[] choices, String others) {
    for (E choice : choices) {
      if (choice.name().equals(entry.value())) {
        return choice;
      }
    }
    throw unsupported(
        file,
        entry,
        "one of " + others + Arrays.stream(choices).map(E::name).collect(joining(", ")));
  }

  private static InputException unsupported(TextFile file, Entry entry, String choices) {
    return file.mistake(
        entry.line(),
        "%s %s is not supported; it must be %s"
            .formatted(entry.key(), Numerals.quote(entry.value()), choices));
  }
}
