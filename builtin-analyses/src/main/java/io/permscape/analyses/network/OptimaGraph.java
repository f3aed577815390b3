package io.permscape.analyses.network;

import io.permscape.analyses.optima.LexicographicOrder;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Permutation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * Local optima and the escapes between them, put together from the results of tasks.
 *
 * @param nodes the distinct optima, best first, and in dictionary order among equals
 * @param edges the escapes from one to another
 */
record OptimaGraph(List<Node> nodes, WeightedEdges edges) {
  /** An escape travels as one number: its weight times this, plus its target. */
  private static final long TARGETS = 1 << 28;

  /**
   * A local optimum.
   *
   * @param basin the starts whose first climb ends here
   * @param ends the runs that end here
   * @param loops the escapes that come back here
   */
  record Node(Solution solution, long basin, long ends, long loops) {
    double cost() {
      return solution.cost();
    }

    private Node plus(Node other) {
      return new Node(solution, basin + other.basin, ends + other.ends, loops + other.loops);
    }
  }

  /** An optimum in a result, and the range there of its escapes. */
  private record Written(Node node, int from, int to) {}

  /**
   * Adds an optimum to a task's result, which may hold it already.
   *
   * @param escapes the weight of each target, which is counted from 0 among those written there
   */
  static void write(
      Solution optimum,
      long basin,
      long ends,
      Map<Integer, Long> escapes,
      DoubleStream.Builder result) {
    optimum.numbers().forEach(result);
    result.add((double) basin).add((double) ends).add(escapes.size());
    escapes.forEach((target, weight) -> result.add((double) (weight * TARGETS + target)));
  }

  static OptimaGraph of(List<double[]> results, int size, double sign) {
    List<List<Written>> entries = results.stream().map(result -> read(result, size)).toList();
    Map<Permutation, Node> distinct = new LinkedHashMap<>();
    entries.stream()
        .flatMap(List::stream)
        .map(Written::node)
        .forEach(node -> distinct.merge(node.solution().permutation(), node, Node::plus));
    List<Node> nodes = new ArrayList<>(distinct.values());
    nodes.sort(
        Comparator.comparingDouble((Node node) -> sign * node.cost() + 0.0)
            .thenComparing(node -> node.solution().permutation(), LexicographicOrder::compare));
    Map<Permutation, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node.solution().permutation(), numbers.size()));
    WeightedEdges.Builder edges = new WeightedEdges.Builder();
    for (int r = 0; r < results.size(); r++) {
      List<Written> own = entries.get(r);
      int[] renumbered =
          own.stream()
              .mapToInt(e -> Objects.requireNonNull(numbers.get(e.node().solution().permutation())))
              .toArray();
      for (int source = 0; source < renumbered.length; source++) {
        for (int at = own.get(source).from(); at < own.get(source).to(); at++) {
          long escape = (long) results.get(r)[at];
          if (escape % TARGETS != source) {
            edges.add(renumbered[source], renumbered[(int) (escape % TARGETS)], escape / TARGETS);
          }
        }
      }
    }
    return new OptimaGraph(nodes, edges.build());
  }

  private static List<Written> read(double[] result, int size) {
    List<Written> entries = new ArrayList<>();
    for (int at = 0; at < result.length; ) {
      Solution solution = Solution.read(result, at, size);
      at += 1 + size;
      long basin = (long) result[at++];
      long ends = (long) result[at++];
      int count = (int) result[at++];
      long loops = 0;
      for (int k = at; k < at + count; k++) {
        long escape = (long) result[k];
        loops += escape % TARGETS == entries.size() ? escape / TARGETS : 0;
      }
      entries.add(new Written(new Node(solution, basin, ends, loops), at, at + count));
      at += count;
    }
    return entries;
  }
}
