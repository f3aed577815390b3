package io.permscape.analyses.network;

import io.permscape.toolkit.climbing.Costs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The compressed monotonic form of a network, and its funnels. Its nodes are called plateaus: each
 * is a set of optima that edges of equal cost join. Optima, plateaus and funnels are all numbered
 * best first, so every edge leads to a lower number and one pass over the edges follows all paths.
 */
final class Funnels {
  /** For each optimum, the number of distinct costs that are better. */
  private final int[] levels;

  private final int[] plateaus;
  private final int[] firstOptima;
  private final WeightedEdges edges;
  private final int[] sinks;
  private final int[] sizes;
  private final int[] bestReached;
  private final int[] reached;
  private final int[] usuallyReached;

  /** Takes the costs of the optima, best first, and the escapes between them. */
  Funnels(double[] costs, WeightedEdges escapes) {
    levels = new int[costs.length];
    for (int optimum = 1; optimum < costs.length; optimum++) {
      boolean tie = Costs.change(costs[optimum - 1], costs[optimum]) == 0;
      levels[optimum] = levels[optimum - 1] + (tie ? 0 : 1);
    }
    int[] joined = IntStream.range(0, costs.length).toArray();
    for (int edge = 0; edge < escapes.count(); edge++) {
      if (compare(escapes.target(edge), escapes.source(edge)) == 0) {
        int one = first(escapes.source(edge), joined);
        int other = first(escapes.target(edge), joined);
        joined[Math.max(one, other)] = Math.min(one, other);
      }
    }
    firstOptima = IntStream.range(0, costs.length).filter(o -> joined[o] == o).toArray();
    plateaus = new int[costs.length];
    Arrays.setAll(plateaus, optimum -> Arrays.binarySearch(firstOptima, first(optimum, joined)));
    WeightedEdges.Builder improving = new WeightedEdges.Builder();
    BitSet left = new BitSet();
    for (int edge = 0; edge < escapes.count(); edge++) {
      if (compare(escapes.target(edge), escapes.source(edge)) < 0) {
        int source = plateaus[escapes.source(edge)];
        improving.add(source, plateaus[escapes.target(edge)], escapes.weight(edge));
        left.set(source);
      }
    }
    edges = improving.build();
    sinks = IntStream.range(0, firstOptima.length).filter(plateau -> !left.get(plateau)).toArray();
    sizes = new int[sinks.length];
    bestReached = new int[firstOptima.length];
    reached = new int[firstOptima.length];
    for (int funnel = 0; funnel < sinks.length; funnel += Long.SIZE) {
      trace(funnel);
    }
    usuallyReached = bestReached.clone();
    for (int edge : edges.heaviest(1, any -> true).toArray()) {
      usuallyReached[edges.source(edge)] = usuallyReached[edges.target(edge)];
    }
  }

  private static int first(int optimum, int[] joined) {
    int at = optimum;
    while (joined[at] != at) {
      joined[at] = joined[joined[at]];
      at = joined[at];
    }
    return at;
  }

  /** Finds the plateaus of 64 funnels at once, with a bit for each. */
  private void trace(int firstFunnel) {
    long[] bits = new long[firstOptima.length];
    for (int k = 0; k < Math.min(Long.SIZE, sinks.length - firstFunnel); k++) {
      bits[sinks[firstFunnel + k]] = 1L << k;
    }
    for (int edge = 0; edge < edges.count(); edge++) {
      bits[edges.source(edge)] |= bits[edges.target(edge)];
    }
    for (int plateau = sinks[firstFunnel]; plateau < bits.length; plateau++) {
      for (long rest = bits[plateau]; rest != 0; rest &= rest - 1) {
        int funnel = firstFunnel + Long.numberOfTrailingZeros(rest);
        sizes[funnel]++;
        if (reached[plateau]++ == 0) {
          bestReached[plateau] = funnel;
        }
      }
    }
  }

  /** Returns a negative number if the first optimum is better, and 0 if they tie. */
  int compare(int optimum, int other) {
    return Integer.compare(levels[optimum], levels[other]);
  }

  int plateaus() {
    return firstOptima.length;
  }

  int plateauOf(int optimum) {
    return plateaus[optimum];
  }

  int firstOptimumOf(int plateau) {
    return firstOptima[plateau];
  }

  /** Returns the edges between plateaus. */
  WeightedEdges edges() {
    return edges;
  }

  /** Returns the number of funnels. */
  int count() {
    return sinks.length;
  }

  /** Returns the plateau at the bottom of a funnel. */
  int sink(int funnel) {
    return sinks[funnel];
  }

  /** Returns the number of plateaus that reach a funnel's sink, itself included. */
  int size(int funnel) {
    return sizes[funnel];
  }

  /** Returns the best of the funnels that hold a plateau. */
  int bestFunnelOf(int plateau) {
    return bestReached[plateau];
  }

  /** Returns the funnel in whose sink a path ends that always takes the heaviest edge. */
  int usualFunnelOf(int plateau) {
    return usuallyReached[plateau];
  }

  /** Returns how many funnels hold a plateau. */
  int funnelsOf(int plateau) {
    return reached[plateau];
  }
}
