package io.permscape.analyses.dispersion;

import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.NearestOptimum;
import io.permscape.analyses.sampling.CostsTask.Priced;
import io.permscape.analyses.sampling.UniformPoints;
import io.permscape.analyses.verdicts.Leaders;
import io.permscape.api.Configured;
import io.permscape.api.Metric;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Significance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The best points of one landscape's sample at each quantile, and the work to measure them.
 *
 * @param tooSlow the labels of the metrics that are not measured
 * @param tasks for each other metric, one for the whole sample and then one for each elite
 */
record Elites(
    Subject subject, int points, List<Elite> elites, List<String> tooSlow, List<PairsTask> tasks) {
  // All points of a small landscape may give an exact answer, and so are worth more than a sample.
  private static final int MOST_SAMPLED = 1000;
  private static final int MOST_ENUMERATED = 5040;
  private static final double SAMPLED_EFFORT = 2e8;
  private static final double ENUMERATED_EFFORT = 1e9;

  /** A metric is left out if the pairs of the fewest points that give an interval take more. */
  private static final double MOST_EFFORT = 1e10;

  /** The points at or below a quantile; that is, as good as the threshold or better. */
  record Elite(double quantile, double threshold, List<Long> numbers) {}

  /**
   * What one metric gave for one elite.
   *
   * @param measured the points whose pairs were measured
   * @param baseline the mean distance in the whole sample
   * @param exact whether no chance went into it
   */
  record Spread(
      String metric,
      Elite elite,
      int measured,
      double distance,
      double baseline,
      Interval ratio,
      boolean exact,
      double chance) {}

  static Elites of(
      Subject subject,
      UniformPoints points,
      List<Priced> shuffled,
      List<Double> quantiles,
      List<Configured<Metric>> metrics) {
    double sign = Costs.sign(subject.problem());
    double[] losses =
        shuffled.stream().mapToDouble(point -> sign * point.cost()).sorted().toArray();
    List<Elite> elites = new ArrayList<>();
    for (double quantile : quantiles) {
      int count =
          BigDecimal.valueOf(quantile).multiply(BigDecimal.valueOf(losses.length)).intValue();
      double threshold = sign * losses[Math.max(1, count) - 1];
      elites.add(
          new Elite(
              quantile,
              threshold,
              shuffled.stream()
                  .filter(point -> sign * Costs.change(threshold, point.cost()) <= 0)
                  .map(Priced::number)
                  .toList()));
    }
    List<List<Long>> sets =
        new ArrayList<>(List.of(shuffled.stream().map(Priced::number).toList()));
    elites.forEach(elite -> sets.add(elite.numbers()));
    Equivalents equivalents = Equivalents.under(subject.problem().symmetries());
    double budget = points.enumerated() ? ENUMERATED_EFFORT : SAMPLED_EFFORT;
    List<String> tooSlow = new ArrayList<>();
    List<PairsTask> tasks = new ArrayList<>();
    for (Configured<Metric> metric : metrics) {
      double each =
          subject.size() + NearestOptimum.effort(metric.create(), subject.size(), equivalents);
      if (pairs(PairsTask.FOLDS) * each > MOST_EFFORT) {
        tooSlow.add(metric.label());
        continue;
      }
      int affordable = (int) Math.max(PairsTask.FOLDS, Math.sqrt(2 * budget / each));
      int most = Math.min(affordable, points.enumerated() ? MOST_ENUMERATED : MOST_SAMPLED);
      for (List<Long> set : sets) {
        List<Long> measured = set.stream().limit(most).toList();
        tasks.add(new PairsTask(points, metric, measured, pairs(measured.size()) * each));
      }
    }
    return new Elites(subject, shuffled.size(), elites, tooSlow, tasks);
  }

  private static double pairs(int points) {
    return points * (points - 1.0) / 2;
  }

  /** Turns the results of the tasks into a spread for each metric and elite. */
  List<Spread> spreads(List<double[]> results) {
    List<Spread> spreads = new ArrayList<>();
    for (int whole = 0; whole < tasks.size(); whole += 1 + elites.size()) {
      for (int e = 0; e < elites.size(); e++) {
        spreads.add(spread(elites.get(e), whole + 1 + e, whole, results));
      }
    }
    return spreads;
  }

  private Spread spread(Elite elite, int own, int whole, List<double[]> results) {
    PairsTask task = tasks.get(own);
    List<Integer> folds = IntStream.range(0, PairsTask.FOLDS).boxed().toList();
    ToDoubleFunction<List<Integer>> distance = some -> PairsTask.mean(results.get(own), some);
    ToDoubleFunction<List<Integer>> baseline = some -> PairsTask.mean(results.get(whole), some);
    ToDoubleFunction<List<Integer>> ratio =
        some -> distance.applyAsDouble(some) / baseline.applyAsDouble(some);
    boolean exact = task.points().enumerated() && tasks.get(whole).numbers().size() == points;
    boolean testable = !exact && task.numbers().size() >= PairsTask.FOLDS;
    return new Spread(
        task.metric().label(),
        elite,
        task.numbers().size(),
        distance.applyAsDouble(folds),
        baseline.applyAsDouble(folds),
        testable ? Interval.byJackknife(folds, ratio) : Interval.bare(ratio.applyAsDouble(folds)),
        exact,
        testable
            ? Significance.paired(
                Leaders.pseudoValues(folds, distance), Leaders.pseudoValues(folds, baseline))
            : Double.NaN);
  }
}
