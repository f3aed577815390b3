package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.Network;
import io.permscape.landscapes.problems.Penalty;
import io.permscape.landscapes.problems.TimeWindows;
import io.permscape.toolkit.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A tour with time windows: the number of nodes, a matrix of travel times, and a line with each
 * node's window, the depot first. Or the same under TSPLIB's keywords.
 */
@Extension(
    name = "tsptw",
    description = "A tour with time windows: the size, a matrix of times, and each node's window")
public final class TsptwFormat extends OneHintFormat {
  /** Reads by the content alone. */
  public TsptwFormat() {
    super("rounding");
  }

  @Override
  public Match match(TextFile file) {
    return TsplibFile.isOfType(file, "A?TSPTW") ? Match.CERTAIN : matchBare(file);
  }

  /** Judges a file without keywords by its count of numbers, and by the lines after its matrix. */
  static Match matchBare(TextFile file) {
    NumberFile numbers = new NumberFile(NumberFile.spaced(file));
    Words words = numbers.start();
    double size = words.value();
    double spare = (double) numbers.count() - 1 - size * size;
    if (!numbers.startsWithSize() || words.wordsOnLine() > 1 || size < 3 || spare <= 0) {
      return Match.NO;
    }
    for (long skipped = 0; (double) skipped <= size * size; skipped++) {
      words.next();
      words.skipCaptions();
    }
    int windows = 0;
    for (; windows < 2 && words.startsLine() && words.wordsOnLine() == 2; words.nextLine()) {
      windows++;
    }
    return windows == 2 ? Match.POSSIBLE : spare == 2 * size ? Match.DAMAGED : Match.NO;
  }

  @Override
  List<Supplier<Landscape>> read(TextFile file, Hints hints) {
    return List.of(
        TsplibFile.hasKeywords(file) ? byKeywords(file, hints) : bare(NumberFile.spaced(file)));
  }

  private static Supplier<Landscape> bare(TextFile file) {
    NumberFile numbers = new NumberFile(file);
    Words words = numbers.start();
    Reading reading = new Reading(file, words.line());
    reading.leaveOutText(new Words(file).line(), words.line());
    int size = numbers.size(words, Limit.STOPS_OF_A_MATRIX);
    words.skipCaptions();
    Words first = words.copy();
    double[] matrix = words.numbers(size * size, "the %s x %s matrix".formatted(size, size));
    Reading.requireNoNegative(size, matrix, first::after);
    words.skipCaptions();
    double[] opens = new double[size];
    double[] closes = new double[size];
    List<Integer> lines = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      lines.add(words.line());
      opens[node] = words.amount("the opening time of node " + node);
      closes[node] = words.amount("the closing time of node " + node);
    }
    numbers.requireEnd(words, "the %s time windows".formatted(size));

    Reading.Distances measured =
        reading.edges(size, matrix, Penalty.factor(size), Reading.joined(opens, closes));
    List<String> ids = NodeNumbers.counted(0, size);
    reading.number(new NodeNumbers(ids, 0, 0, false));
    reading.tell("depot", "the first node");
    return finish(
        file,
        reading,
        new Network(measured.edges(), measured.scale(), 0, ids, Optional.empty()),
        new NodeSections.Rows(List.of(opens, closes), lines));
  }

  private static Supplier<Landscape> byKeywords(TextFile file, Hints hints) {
    TsplibFile tsplib = new TsplibFile(file);
    TsplibDistances distances =
        new TsplibDistances(
            file,
            tsplib,
            Limit.STOPS_OF_A_MATRIX,
            "TIME_WINDOW_SECTION",
            "DEPOT_SECTION",
            "SERVICE_TIME_SECTION");
    distances.requireNoNegative();
    NodeSections nodes = new NodeSections(file, tsplib, distances, "TIME_WINDOW_SECTION");
    NodeSections.Rows windows = nodes.rows("TIME_WINDOW_SECTION", "opening time", "closing time");
    if (Reading.total(nodes.serviceTimes()) > 0) {
      throw file.mistake(
          tsplib.require("DIMENSION").line(),
          "the nodes have service times, which are not supported beside time windows; give a matrix in which each is added to the times from its node");
    }
    Reading.Distances measured =
        distances.measured(
            hints.rounding(),
            Penalty.factor(distances.size),
            Reading.joined(windows.columns().get(0), windows.columns().get(1)));
    return finish(file, distances.reading, nodes.network(measured, false), windows);
  }

  private static Supplier<Landscape> finish(
      TextFile file, Reading reading, Network network, NodeSections.Rows windows) {
    double[] opens = windows.columns().get(0);
    double[] closes = windows.columns().get(1);
    for (int node = 0; node < opens.length; node++) {
      if (closes[node] < opens[node]) {
        throw file.mistake(
            windows.lines().get(node),
            "the window of node %s closes at %s, before it opens at %s; put the opening time first"
                .formatted(
                    network.ids().get(node),
                    Numerals.show(closes[node]),
                    Numerals.show(opens[node])));
      }
    }
    if (opens[network.depot()] > 0) {
      reading.note(
          windows.lines().get(network.depot()),
          "the depot opens later than 0, but the tour leaves it at 0; to leave when it opens, take that time off every window");
    }
    TimeWindows problem =
        new TimeWindows(
            network, reading.units(opens, network.scale()), reading.units(closes, network.scale()));
    IntStream.range(0, opens.length)
        .filter(problem::isOutOfReach)
        .findFirst()
        .ifPresent(
            node ->
                reading.note(
                    windows.lines().get(node),
                    "the window of node %s is closed before any tour can arrive, so no solution is feasible; check its closing time"
                        .formatted(network.ids().get(node))));
    return reading.finish("round trip with time windows", () -> problem);
  }
}
