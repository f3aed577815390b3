package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.Network;
import io.permscape.landscapes.problems.Scale;
import io.permscape.landscapes.problems.VehicleRouting;
import io.permscape.landscapes.problems.VehicleRouting.Resource;
import io.permscape.toolkit.text.Numerals;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The type CVRP of TSPLIB, with the keywords that CVRPLIB adds. */
@Extension(name = "cvrp", description = "CVRPLIB capacitated vehicle routing, as one giant tour")
public final class CvrpFormat extends OneHintFormat {
  /** No keyword tells of the sets whose distances are exact, but their names and comments do. */
  private static final Pattern UNROUNDED =
      Pattern.compile(
          "(?im)^\\h*+(?:COMMENT\\h*+:[\\h\"]*+\\d++\\.\\d++[\\h\"]*+$|NAME\\h*+:[\\h\"]*+(?:CMT|Golden|Li|tai)[-_]?+\\d)");

  /** Reads by the content alone. */
  public CvrpFormat() {
    super("rounding");
  }

  @Override
  public Match match(TextFile file) {
    return TsplibFile.isOfType(file, "A?D?CVRP") ? Match.CERTAIN : Match.NO;
  }

  @Override
  List<Supplier<Landscape>> read(TextFile file, Hints hints) {
    TsplibFile tsplib = new TsplibFile(file);
    TsplibDistances distances =
        new TsplibDistances(
            file, tsplib, Limit.STOPS, "DEMAND_SECTION", "DEPOT_SECTION", "SERVICE_TIME_SECTION");
    distances.requireNoNegative();
    NodeSections nodes = new NodeSections(file, tsplib, distances, "DEMAND_SECTION");
    Reading reading = distances.reading;
    NodeSections.Rows demands = nodes.rows("DEMAND_SECTION", "demand");
    Resource goods = goods(file, tsplib, nodes, demands, reading);

    double[] service = nodes.serviceTimes();
    double longest = tsplib.amount("DISTANCE");
    double[] times = Reading.joined(service, longest);
    Network network =
        nodes.network(distances.measured(rounding(file, distances, hints), 2, times), true);
    Scale scale = network.scale();
    Resource time =
        new Resource(
            reading.units(service, scale),
            longest == 0 ? VehicleRouting.UNLIMITED : scale.units(longest),
            scale);
    for (int node = 0; node < service.length; node++) {
      long alone = network.roundTrip(node) + time.atNode()[node];
      if (node != nodes.depot && alone > time.limit()) {
        throw file.mistake(
            tsplib.require("DISTANCE").line(),
            "a route to node %s alone takes %s, which is over the DISTANCE of %s; raise that, or leave the node out"
                .formatted(nodes.ids.get(node), scale.show(alone), Numerals.show(longest)));
      }
    }

    reading.tell(
        "vehicles",
        "as many as needed, each with capacity %s%s"
            .formatted(
                Numerals.show(tsplib.number("CAPACITY")),
                longest == 0
                    ? ""
                    : " and up to " + Numerals.show(longest) + " of travel and service"));
    tsplib
        .find("VEHICLES")
        .ifPresent(
            entry ->
                reading.note(
                    entry.line(),
                    "VEHICLES is not applied: a solution may have any number of routes"));
    return List.of(
        reading.finish(
            "capacitated vehicle routing " + distances.how(),
            () -> new VehicleRouting(network, goods, time)));
  }

  private static Resource goods(
      TextFile file,
      TsplibFile tsplib,
      NodeSections nodes,
      NodeSections.Rows rows,
      Reading reading) {
    double capacity = tsplib.number("CAPACITY");
    double[] demands = rows.columns().get(0);
    if (demands[nodes.depot] != 0) {
      reading.note(
          rows.lines().get(nodes.depot),
          "the depot has a demand, which is ignored; if another node is the depot, name it in DEPOT_SECTION");
      demands[nodes.depot] = 0;
    }
    for (int node = 0; node < demands.length; node++) {
      if (node != nodes.depot && demands[node] > capacity) {
        throw file.mistake(
            rows.lines().get(node),
            "node %s has the demand %s, which is over the CAPACITY of %s on line %s; raise that, or divide the demand among several nodes"
                .formatted(
                    nodes.ids.get(node),
                    Numerals.show(demands[node]),
                    Numerals.show(capacity),
                    tsplib.require("CAPACITY").line()));
      }
    }
    double bound = Reading.total(demands);
    // A capacity that holds everything may be written as any large number.
    double room = Math.min(capacity, Math.ceil(bound));
    Scale scale = reading.scale(Reading.joined(demands, room), bound + 1);
    return new Resource(reading.units(demands, scale), scale.units(room), scale);
  }

  private static Optional<Rounding> rounding(
      TextFile file, TsplibDistances distances, Hints hints) {
    if (hints.rounding().isPresent() || !distances.isEuclidean()) {
      return hints.rounding();
    }
    Matcher sign = UNROUNDED.matcher(file.text());
    if (!sign.find()) {
      distances.reading.tell(
          "rounding",
          "nearest, as in TSPLIB; for exact distances, " + Hints.give("rounding", "none"));
      return Optional.empty();
    }
    distances.reading.note(
        (int) file.text().substring(0, sign.end()).lines().count(),
        "distances are not rounded, since this line is like those of the sets CMT, Golden, Li and Taillard; to round them as TSPLIB does, "
            + Hints.give("rounding", "nearest"));
    return Optional.of(Rounding.NONE);
  }
}
