package io.permscape.analyses.network;

import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.LexicographicOrder;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import io.permscape.toolkit.climbing.Costs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Where a {@link BestImprovement} climb ends from every permutation of a small landscape. It is
 * fast because each cost is computed once and kept by the permutation's rank in dictionary order. A
 * point is known by the rank of the first of its equivalents.
 */
final class Basins {
  private final int size;
  private final Neighbourhood moves;
  private final double sign;
  private final double[] costs;

  /** For each rank, its point. */
  private final int[] points;

  /** For each point, the number of the optimum at which its climb ends. */
  private final int[] basins;

  private final int[] optima;
  private final int[] sizes;
  private final boolean[] seen;
  private long movesTried;

  Basins(Landscape problem, Neighbourhood moves) {
    this.moves = moves;
    size = problem.size();
    sign = Costs.sign(problem);
    costs = new double[(int) LexicographicOrder.count(size)];
    points = new int[costs.length];
    seen = new boolean[costs.length];
    Equivalents equivalents = Equivalents.under(problem.symmetries());
    LexicographicOrder.visit(
        size,
        (p, rank) -> {
          points[rank] = (int) LexicographicOrder.rank(equivalents.representative(p));
          costs[rank] = points[rank] == rank ? problem.cost(p) : costs[points[rank]];
        });
    int[] next = new int[costs.length];
    MutablePermutation child = Permutation.identity(size).mutableCopy();
    LexicographicOrder.visit(
        size, (p, rank) -> next[rank] = points[rank] == rank ? step(p, rank, child) : points[rank]);
    optima = IntStream.range(0, next.length).filter(rank -> next[rank] == rank).toArray();
    sizes = new int[optima.length];
    basins = new int[costs.length];
    for (int rank = 0; rank < next.length; rank++) {
      if (points[rank] == rank) {
        while (next[next[rank]] != next[rank]) {
          next[rank] = next[next[rank]];
        }
        basins[rank] = Arrays.binarySearch(optima, next[rank]);
        sizes[basins[rank]]++;
      }
    }
  }

  /** Returns the best neighbour of a point if that is better, and else the point itself. */
  private int step(Permutation p, int point, MutablePermutation child) {
    int best = point;
    for (long move = 0; move < moves.count(); move++) {
      int rank = neighbour(p, move, child);
      double change = sign * Costs.change(costs[best], costs[rank]);
      if (change < 0 || (change == 0 && best != point && points[rank] < best)) {
        best = points[rank];
      }
    }
    return best;
  }

  private int neighbour(Permutation p, long move, MutablePermutation child) {
    child.setTo(p);
    moves.apply(move, child);
    movesTried++;
    return (int) LexicographicOrder.rank(child);
  }

  /** Returns the number of optima. */
  int count() {
    return optima.length;
  }

  Solution optimum(int number) {
    return new Solution(LexicographicOrder.at(size, optima[number]), costs[optima[number]]);
  }

  /** Returns the number of points whose climb ends at an optimum. */
  int size(int optimum) {
    return sizes[optimum];
  }

  long movesTried() {
    return movesTried;
  }

  /** Counts, by the number of their optimum, the points at most so many moves from an optimum. */
  Map<Integer, Long> escapes(int optimum, int radius) {
    List<Integer> ball = new ArrayList<>(List.of(optima[optimum]));
    seen[optima[optimum]] = true;
    MutablePermutation child = Permutation.identity(size).mutableCopy();
    int expanded = 0;
    for (int distance = 0; distance < radius; distance++) {
      for (int nearer = ball.size(); expanded < nearer; expanded++) {
        Permutation p = LexicographicOrder.at(size, ball.get(expanded));
        for (long move = 0; move < moves.count(); move++) {
          int point = points[neighbour(p, move, child)];
          if (!seen[point]) {
            seen[point] = true;
            ball.add(point);
          }
        }
      }
    }
    Map<Integer, Long> counts = new LinkedHashMap<>();
    for (int point : ball) {
      seen[point] = false;
      counts.merge(basins[point], 1L, Long::sum);
    }
    return counts;
  }
}
