package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.TsplibFile.Entry;
import io.permscape.toolkit.text.Numerals;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The types TSP and ATSP of TSPLIB95. */
@Extension(name = "tsplib", description = "TSPLIB travelling salesman, symmetric or asymmetric")
public final class TsplibFormat extends OneHintFormat {
  private static final Map<String, String> OTHER_FORMATS =
      Map.of("CVRP", "cvrp", "ACVRP", "cvrp", "TSPTW", "tsptw", "SOP", "sop");
  private static final Map<String, String> OTHER_TYPES =
      Map.of(
          "VRPTW", "vehicle routing with time windows",
          "CVRPTW", "vehicle routing with time windows",
          "HCP", "a Hamiltonian cycle problem",
          "GTSP", "a generalised tour, over sets of cities",
          "OP", "an orienteering problem");

  /** Reads by the content alone. */
  public TsplibFormat() {
    super("rounding");
  }

  @Override
  public Match match(TextFile file) {
    if (!TsplibFile.hasKeywords(file)) {
      return Match.NO;
    }
    try {
      // Another type is left to the format that reads it, if there is one.
      requireSupportedType(file, new TsplibFile(file));
      return Match.CERTAIN;
    } catch (InputException e) {
      return Match.DAMAGED;
    }
  }

  @Override
  List<Supplier<Landscape>> read(TextFile file, Hints hints) {
    TsplibFile tsplib = new TsplibFile(file);
    requireSupportedType(file, tsplib);
    TsplibDistances distances = new TsplibDistances(file, tsplib, Limit.POINTS);
    Reading reading = distances.reading;
    tsplib
        .findSection("DEMAND_SECTION")
        .ifPresent(
            at ->
                reading.note(
                    at.line(),
                    "DEMAND_SECTION is not applied: this is read as one round trip; for vehicle routing, "
                        + Hints.give("format", "cvrp")));
    tsplib
        .findSection("TIME_WINDOW_SECTION")
        .ifPresent(
            at ->
                reading.note(
                    at.line(),
                    "TIME_WINDOW_SECTION is not applied; to apply it, "
                        + Hints.give("format", "tsptw")));
    reading.name(List.of(distances.ids()));
    return List.of(
        reading.tour(distances.how(), distances.measured(hints.rounding(), 1), distances.places()));
  }

  private static void requireSupportedType(TextFile file, TsplibFile tsplib) {
    Entry type = tsplib.find("TYPE").orElse(new Entry("TYPE", "TSP", 1));
    if (type.value().equals("TOUR")) {
      throw file.mistake(
          type.line(), "this is a TOUR, not an instance; give it as the solution of its .tsp file");
    }
    String format = OTHER_FORMATS.get(type.value());
    if (format != null) {
      throw file.mistake(
          type.line(),
          "TYPE %s is no plain round trip; %s"
              .formatted(type.value(), Hints.give("format", format)));
    }
    String other = OTHER_TYPES.get(type.value());
    if (other != null) {
      throw file.mistake(
          type.line(),
          "TYPE %s is not supported: this is %s, and only %s are read"
              .formatted(Numerals.quote(type.value()), other, "TSP, ATSP, CVRP, TSPTW and SOP"));
    }
    if (!type.value().equals("TSP") && !type.value().equals("ATSP")) {
      throw tsplib.unsupported(type, "TSP, ATSP, CVRP, TSPTW or SOP");
    }
  }
}
