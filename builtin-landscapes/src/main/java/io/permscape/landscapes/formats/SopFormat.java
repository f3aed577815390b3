package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.Penalty;
import io.permscape.landscapes.problems.SequentialOrdering;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The type SOP of TSPLIB, or just its size and its matrix. There, -1 marks a precedence. */
@Extension(name = "sop", description = "TSPLIB sequential ordering: a path with precedences")
public final class SopFormat implements InstanceFormat {
  private static final double MARK = -1;

  @Override
  public Match match(TextFile file) {
    if (TsplibFile.isOfType(file, "SOP")) {
      return Match.CERTAIN;
    }
    return isBare(file) ? Match.POSSIBLE : Match.NO;
  }

  /** Tells whether a file is a size and a matrix that has the marks of a first and a last node. */
  static boolean isBare(TextFile file) {
    return SizedMatrix.in(NumberFile.spaced(file)).filter(SizedMatrix::hasPrecedences).isPresent();
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    return List.of(TsplibFile.hasKeywords(file) ? byKeywords(file) : bare(NumberFile.spaced(file)));
  }

  private static Supplier<Landscape> byKeywords(TextFile file) {
    TsplibFile tsplib = new TsplibFile(file);
    int line = tsplib.require("DIMENSION").line();
    int size = Limit.PATH.check(tsplib.number("DIMENSION"), file, line);
    MatrixLayout layout = MatrixLayout.FULL_MATRIX;
    if (tsplib.find("EDGE_WEIGHT_FORMAT").isPresent()) {
      layout = tsplib.choose("EDGE_WEIGHT_FORMAT", new MatrixLayout[] {layout}, "");
    }
    Words words = tsplib.section("EDGE_WEIGHT_SECTION");
    // The library repeats the dimension here, and some other collections do not.
    if (words.value() == size) {
      words.next();
    }
    double[] matrix = TsplibDistances.weights(words.copy(), layout, size);
    return problem(new Reading(file, line), size, matrix, words);
  }

  private static Supplier<Landscape> bare(TextFile file) {
    NumberFile numbers = new NumberFile(file);
    Words words = numbers.start();
    Reading reading = new Reading(file, words.line());
    reading.leaveOutText(new Words(file).line(), words.line());
    reading.note(
        words.line(),
        "the matrix is read as sequential ordering, where -1 marks a precedence; for linear ordering, "
            + Hints.give("format", "lolib"));
    int size = numbers.size(words, Limit.PATH);
    words.skipCaptions();
    Words first = words.copy();
    String what = "the %s x %s matrix".formatted(size, size);
    double[] matrix = words.numbers(size * size, what);
    numbers.requireEnd(words, what);
    return problem(reading, size, matrix, first);
  }

  private static Supplier<Landscape> problem(
      Reading reading, int size, double[] matrix, Words first) {
    List<BitSet> before = Stream.generate(BitSet::new).limit(size).toList();
    for (int k = 0; k < matrix.length; k++) {
      if (matrix[k] == MARK && k / size != k % size) {
        before.get(k / size).set(k % size);
        matrix[k] = 0;
      }
    }
    // No path goes straight from the first node to the last.
    matrix[size - 1] = 0;
    Reading.requireNoNegative(size, matrix, first::after);
    int marks = before.stream().mapToInt(BitSet::cardinality).sum();
    requireNoCycle(before, first);

    Reading.Distances measured = reading.edges(size, matrix, Penalty.factor(marks));
    reading.number(new NodeNumbers(NodeNumbers.counted(1, size), 0, size - 1, false));
    reading.tell(
        "elements", "the nodes from 2 to %s, between the first and the last".formatted(size - 1));
    return reading.finish(
        "sequential ordering", SequentialOrdering.of(measured.edges(), measured.scale(), before));
  }

  /** Takes away the nodes that wait for no other. Each that is left waits for one that is left. */
  private static void requireNoCycle(List<BitSet> before, Words first) {
    int size = before.size();
    int ahead = before.get(0).nextSetBit(0);
    if (ahead >= 0) {
      throw first
          .after(ahead)
          .mistake(
              "node %s is marked to come before node 1, where every path starts; replace that -1 by a cost"
                  .formatted(ahead + 1));
    }
    for (int node = 0; node < size; node++) {
      if (before.get(node).get(size - 1)) {
        throw first
            .after(node * size + size - 1)
            .mistake(
                "node %s is marked to come after node %s, where every path ends; replace that -1 by a cost"
                    .formatted(node + 1, size));
      }
    }
    int[] waiting = before.stream().mapToInt(BitSet::cardinality).toArray();
    Deque<Integer> free = new ArrayDeque<>();
    IntStream.range(0, size).filter(node -> waiting[node] == 0).forEach(free::add);
    while (!free.isEmpty()) {
      int done = free.remove();
      for (int node = 0; node < size; node++) {
        if (before.get(node).get(done) && --waiting[node] == 0) {
          free.add(node);
        }
      }
    }
    List<Integer> chain = new ArrayList<>();
    OptionalInt next = IntStream.range(0, size).filter(node -> waiting[node] > 0).findFirst();
    while (next.isPresent() && !chain.contains(next.getAsInt())) {
      chain.add(next.getAsInt());
      next = before.get(next.getAsInt()).stream().filter(node -> waiting[node] > 0).findFirst();
    }
    if (next.isPresent()) {
      List<Integer> cycle = chain.subList(chain.indexOf(next.getAsInt()), chain.size());
      cycle.add(next.getAsInt());
      throw first
          .after(cycle.get(0) * size + cycle.get(1))
          .mistake(
              "the precedences form a cycle, which no path can obey: node %s; in the row of one of these nodes, replace that -1 by a cost"
                  .formatted(
                      Reading.listed(
                          cycle.stream().map(node -> "" + (node + 1)).toList(), " after ")));
    }
  }
}
