package io.permscape.analyses.localoptima;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Cloud;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.NearestOptimum;
import io.permscape.analyses.optima.Solution;
import io.permscape.analyses.verdicts.Correlation;
import io.permscape.analyses.verdicts.Folds;
import io.permscape.api.Configured;
import io.permscape.api.Mark;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The big valley test on a set of climbs: are better optima nearer to the best?
 *
 * @param tested the optima but the best, whose distance of 0 would inflate the correlation
 * @param metrics those that are measured
 * @param tooSlow the labels of those that are not
 */
record Valley(
    ClimbEnds climbEnds,
    List<Solution> tested,
    List<Configured<Metric>> metrics,
    List<String> tooSlow,
    List<ValleyTask> tasks) {

  /** A plateau can tie thousands of optima for the best cost; this many stand for them. */
  private static final int MOST_TARGETS = 20;

  /** More would narrow the interval to no purpose. */
  private static final int MOST_TESTED = 10_000;

  private static final double MOST_EFFORT_EACH = 1e9;
  private static final double TASK_EFFORT = 5e8;

  static Valley of(ClimbEnds climbEnds) {
    Subject subject = climbEnds.climbSet().subject();
    List<Permutation> best =
        climbEnds.best().stream().limit(MOST_TARGETS).map(o -> o.solution().permutation()).toList();
    List<Solution> others =
        climbEnds.optima().stream()
            .skip(climbEnds.best().size())
            .map(ClimbEnds.Optimum::solution)
            .toList();
    List<Solution> tested = Cloud.spread(others.size(), MOST_TESTED).mapToObj(others::get).toList();

    Equivalents equivalents = Equivalents.under(subject.problem().symmetries());
    List<Configured<Metric>> metrics = new ArrayList<>();
    List<String> tooSlow = new ArrayList<>();
    double effort = subject.size();
    for (Configured<Metric> metric : climbEnds.climbSet().metrics()) {
      double each = NearestOptimum.effort(metric.create(), subject.size(), equivalents);
      if (each > MOST_EFFORT_EACH) {
        tooSlow.add(metric.label());
      } else {
        metrics.add(metric);
        effort += each * best.size();
      }
    }
    List<ValleyTask> tasks = new ArrayList<>();
    for (Batch batch :
        Batch.split(metrics.isEmpty() ? 0 : tested.size(), (long) (TASK_EFFORT / effort))) {
      List<Permutation> optima =
          tested.subList((int) batch.first(), (int) batch.end()).stream()
              .map(Solution::permutation)
              .toList();
      tasks.add(new ValleyTask(subject.landscape(), List.copyOf(metrics), best, optima, effort));
    }
    return new Valley(climbEnds, tested, metrics, tooSlow, tasks);
  }

  /** Turns the results of the tasks into a slope for each metric. */
  List<Correlation> slopes(List<double[]> results, TaskContext context) {
    // The optima are sorted by cost, so dealing them in turn would make the folds too much alike.
    Permutation deal =
        Permutation.random(
            tested.size(), context.random("folds", climbEnds.landscape(), climbEnds.operator()));
    double[] distances = results.stream().flatMapToDouble(Arrays::stream).toArray();
    return IntStream.range(0, metrics.size()).mapToObj(m -> slope(m, distances, deal)).toList();
  }

  private Correlation slope(int metric, double[] distances, Permutation deal) {
    double sign = Costs.sign(climbEnds.climbSet().subject().problem());
    Moments moments = new Moments(2);
    Folds folds = new Folds();
    for (int k = 0; k < tested.size(); k++) {
      double distance = distances[k * metrics.size() + metric];
      moments.add(distance, sign * tested.get(k).cost());
      folds.add(deal.get(k), distance, sign * tested.get(k).cost());
    }
    List<Mark> points =
        Cloud.spread(tested.size(), Cloud.POINTS)
            .mapToObj(
                k -> Mark.point("", distances[k * metrics.size() + metric], tested.get(k).cost()))
            .toList();
    return new Correlation(metrics.get(metric).label(), moments, folds, points);
  }
}
