package io.permscape.analyses.localoptima;

import io.permscape.analyses.optima.Solution;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Moments;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the climbs of an expedition ended.
 *
 * @param optima the distinct ones, best first
 * @param longest the most steps that a climb took
 */
record Census(
    Expedition expedition,
    List<Optimum> optima,
    long starts,
    Interval cost,
    Interval steps,
    long longest) {

  /** A local optimum, and how many climbs ended at it or at an equivalent. */
  record Optimum(Solution solution, long hits) {}

  static Census of(Expedition expedition, List<double[]> results) {
    int size = expedition.subject().size();
    Map<Solution, Long> hits = new LinkedHashMap<>();
    long longest = 0;
    for (double[] result : results) {
      longest = Math.max(longest, (long) result[ClimbTask.LONGEST_AT]);
      for (int at = ClimbTask.OPTIMA_AT; at < result.length; at += 2 + size) {
        hits.merge(Solution.read(result, at + 1, size), (long) result[at], Long::sum);
      }
    }
    double sign = Costs.sign(expedition.subject().problem());
    List<Optimum> optima =
        hits.entrySet().stream()
            .map(entry -> new Optimum(entry.getKey(), entry.getValue()))
            .sorted(Comparator.comparingDouble(optimum -> sign * optimum.solution().cost()))
            .toList();
    Moments moments = Moments.merged(2, results, 0);
    return new Census(
        expedition,
        optima,
        moments.count(),
        Interval.ofMean(moments, 0),
        Interval.ofMean(moments, 1).clamped(0, Double.POSITIVE_INFINITY),
        longest);
  }

  String landscape() {
    return expedition.subject().label();
  }

  String operator() {
    return expedition.operator();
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
