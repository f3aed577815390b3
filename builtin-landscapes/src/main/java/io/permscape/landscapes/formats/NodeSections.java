package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.Network;
import io.permscape.toolkit.text.Numerals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sections of a TSPLIB file that say something of each node, and that name the depot. */
final class NodeSections {
  /** A section's numbers, column by column, and the line of each node. */
  record Rows(List<double[]> columns, List<Integer> lines) {}

  final List<String> ids;
  final int depot;

  private final TextFile file;
  private final TsplibFile tsplib;
  private final TsplibDistances distances;
  private final Map<String, Integer> places = new HashMap<>();

  /** Takes a section that must be there. Beside a matrix it shows whether nodes count from 0. */
  NodeSections(TextFile file, TsplibFile tsplib, TsplibDistances distances, String required) {
    this.file = file;
    this.tsplib = tsplib;
    this.distances = distances;
    int base = tsplib.section(required).value() == 0 && distances.points().isEmpty() ? 0 : 1;
    ids = distances.ids().isEmpty() ? NodeNumbers.counted(base, distances.size) : distances.ids();
    ids.forEach(id -> places.put(id, places.size()));
    depot = readDepot(required);
  }

  private int readDepot(String required) {
    if (tsplib.findSection("DEPOT_SECTION").isEmpty()) {
      Words end = tsplib.section(required);
      while (end.isNumber()) {
        end.next();
      }
      distances.reading.note(
          end.line(),
          "there is no DEPOT_SECTION, so the first node is taken for the depot; if the file is not truncated, add one to name the depot");
      return 0;
    }
    Words words = tsplib.section("DEPOT_SECTION");
    int node = node(words, "DEPOT_SECTION");
    if (words.isNumber() && words.value() != -1) {
      throw words.mistake(
          "a second depot is listed, but routing from several depots is not supported; keep one");
    }
    distances.reading.tell("depot", "node " + ids.get(node));
    return node;
  }

  private int node(Words words, String section) {
    int line = words.line();
    String id = Numerals.show(words.numbers(1, section)[0]);
    Integer place = places.get(id);
    if (place == null) {
      throw file.mistake(
          line,
          "%s lists node %s, but the nodes are %s"
              .formatted(section, id, Reading.listed(ids, ", ")));
    }
    return place;
  }

  /** Reads a section with a line for each node, in any order: its number, and these values. */
  Rows rows(String section, String... values) {
    Words words = tsplib.section(section);
    List<double[]> columns = Arrays.stream(values).map(any -> new double[ids.size()]).toList();
    List<Integer> lines = new ArrayList<>(Collections.nCopies(ids.size(), 0));
    for (int count = 0; count < ids.size(); count++) {
      if (!words.isNumber() && words.numbersOnLine() == 0) {
        throw words.endsEarly(
            "after %s of the %s nodes of %s".formatted(count, ids.size(), section));
      }
      if (words.wordsOnLine() != values.length + 1) {
        throw words.mistake(
            "a line of %s needs a node's number and its %s, but this is %s"
                .formatted(
                    section, String.join(" and ", values), Numerals.quote(words.restOfLine())));
      }
      int line = words.line();
      int node = node(words, section);
      int earlier = lines.set(node, line);
      if (earlier > 0) {
        throw file.mistake(
            line, "node %s is also on line %s; list each once".formatted(ids.get(node), earlier));
      }
      for (int k = 0; k < values.length; k++) {
        columns.get(k)[node] =
            words.amount("the %s of node %s".formatted(values[k], ids.get(node)));
      }
    }
    if (words.isNumber() && words.value() != -1) {
      throw words.mistake(
          "too many nodes in %s: DIMENSION gives %s".formatted(section, ids.size()));
    }
    return new Rows(columns, lines);
  }

  /** Returns each node's service time, from its section or its keyword. The depot has none. */
  double[] serviceTimes() {
    double[] times = new double[ids.size()];
    if (tsplib.findSection("SERVICE_TIME_SECTION").isPresent()) {
      times = rows("SERVICE_TIME_SECTION", "service time").columns().get(0);
    } else {
      Arrays.fill(times, tsplib.amount("SERVICE_TIME"));
    }
    times[depot] = 0;
    return times;
  }

  /** Joins the nodes by their distances, and says how a solution may refer to them. */
  Network network(Reading.Distances measured, boolean fleet) {
    distances.reading.number(new NodeNumbers(ids, depot, depot, fleet));

    return new Network(measured.edges(), measured.scale(), depot, ids, distances.places());
  }
}
