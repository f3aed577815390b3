package io.permscape.analyses.localoptima;

import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Permutation;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the climbs of a set ended.
 *
 * @param optima the distinct ones, best first
 * @param costs at the end of each climb, a batch at a time
 * @param longest the most steps that a climb took
 */
record ClimbEnds(
    ClimbSet climbSet,
    List<Optimum> optima,
    List<double[]> costs,
    long starts,
    Interval cost,
    Interval steps,
    long longest) {

  /**
   * A local optimum, and how many climbs ended at it or at an equivalent.
   *
   * @param solution the first of those equivalents, from which a move may still improve
   * @param end where the first of those climbs ended
   */
  record Optimum(Solution solution, Permutation end, long hits) {}

  /**
   * Adds climbs that ended at a solution to the optima, which are kept by their representatives.
   */
  static void count(
      Solution end, long hits, Equivalents equivalents, Map<Permutation, Optimum> optima) {
    Permutation first = equivalents.representative(end.permutation());
    optima.merge(
        first,
        new Optimum(new Solution(first, end.cost()), end.permutation(), hits),
        (old, again) -> new Optimum(old.solution(), old.end(), old.hits() + hits));
  }

  static ClimbEnds of(ClimbSet climbSet, List<double[]> results) {
    int size = climbSet.subject().size();
    Equivalents equivalents = Equivalents.under(climbSet.subject().problem().symmetries());
    Map<Permutation, Optimum> distinct = new LinkedHashMap<>();
    List<double[]> costs = new ArrayList<>();
    long longest = 0;
    for (int t = 0; t < results.size(); t++) {
      double[] result = results.get(t);
      longest = Math.max(longest, (long) result[ClimbTask.LONGEST_AT]);
      int optimaAt = ClimbTask.COSTS_AT + (int) climbSet.tasks().get(t).batch().count();
      costs.add(Arrays.copyOfRange(result, ClimbTask.COSTS_AT, optimaAt));
      for (int at = optimaAt; at < result.length; at += 2 + size) {
        count(Solution.read(result, at + 1, size), (long) result[at], equivalents, distinct);
      }
    }
    double sign = Costs.sign(climbSet.subject().problem());
    List<Optimum> optima =
        distinct.values().stream()
            .sorted(Comparator.comparingDouble(optimum -> sign * optimum.solution().cost()))
            .toList();
    Moments moments = Moments.merged(2, results, 0);
    return new ClimbEnds(
        climbSet,
        optima,
        costs,
        moments.count(),
        Interval.ofMean(moments, 0),
        Interval.ofMean(moments, 1).clamped(0, Double.POSITIVE_INFINITY),
        longest);
  }

  String landscape() {
    return climbSet.subject().label();
  }

  String operator() {
    return climbSet.operator();
  }

  double bestCost() {
    return optima.get(0).solution().cost();
  }

  /** Returns the optima that tie for the best cost, with which the list starts. */
  List<Optimum> best() {
    return optima.stream()
        .takeWhile(optimum -> Costs.change(bestCost(), optimum.solution().cost()) == 0)
        .toList();
  }

  /** Returns how many climbs reached the best cost. */
  long bestHits() {
    return best().stream().mapToLong(Optimum::hits).sum();
  }

  long seenOnce() {
    return optima.stream().filter(optimum -> optimum.hits() == 1).count();
  }
}
