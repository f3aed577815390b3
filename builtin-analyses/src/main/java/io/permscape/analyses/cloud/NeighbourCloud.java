package io.permscape.analyses.cloud;

import io.permscape.analyses.cloud.NeighboursTask.Parent;
import io.permscape.analyses.verdicts.Folds;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The fitness cloud of one operator on one landscape.
 *
 * @param exact whether it holds every point with every neighbour
 * @param bins the parents by cost, in those bins of equal width that are not empty
 */
record NeighbourCloud(
    String operator, boolean listed, boolean exact, List<Parent> parents, List<List<Parent>> bins) {

  static NeighbourCloud of(NeighboursTask task, List<double[]> results, int bins) {
    List<Parent> parents = Parent.read(results);
    return new NeighbourCloud(
        task.operator().label(),
        task.listed(),
        task.listed() && task.points().enumerated(),
        parents,
        binned(parents, bins));
  }

  static List<List<Parent>> binned(List<Parent> parents, int bins) {
    double least = parents.stream().mapToDouble(Parent::cost).min().orElse(0);
    double range = Costs.change(least, parents.stream().mapToDouble(Parent::cost).max().orElse(0));
    Map<Integer, List<Parent>> byBin = new TreeMap<>();
    for (Parent parent : parents) {
      int bin = range == 0 ? 0 : (int) ((parent.cost() - least) * bins / range);
      byBin.computeIfAbsent(Math.min(bin, bins - 1), unused -> new ArrayList<>()).add(parent);
    }
    return List.copyOf(byBin.values());
  }

  /** Returns the mean over some parents. It has no interval if exact, or if they show no spread. */
  Interval evolvability(List<Parent> some) {
    if (some.isEmpty()) {
      return Interval.bare(Double.NaN);
    }
    Interval mean = Interval.ofMean(some.stream().mapToDouble(Parent::evolvability).toArray());
    return exact || mean.low() == mean.high() ? Interval.bare(mean.value()) : mean.clamped(0, 1);
  }

  /** Returns the least-squares slope of the mean neighbour's cost against the parent's. */
  Interval slope() {
    Folds folds = new Folds();
    for (int k = 0; k < parents.size(); k++) {
      folds.add(k, parents.get(k).cost(), parents.get(k).mean());
    }
    Interval slope =
        folds.estimate(m -> m.isConstant(0) ? Double.NaN : m.covariance(0, 1) / m.covariance(0, 0));
    return exact ? Interval.bare(slope.value()) : slope;
  }

  /** Adds up the negative slopes between the centroids of successive bins; it needs two. */
  static double negativeSlope(List<List<Parent>> bins, ToDoubleFunction<Parent> neighbour) {
    double sum = bins.size() < 2 ? Double.NaN : 0;
    for (int k = 1; k < bins.size(); k++) {
      double rise = Costs.change(mean(bins.get(k - 1), neighbour), mean(bins.get(k), neighbour));
      double run = mean(bins.get(k), Parent::cost) - mean(bins.get(k - 1), Parent::cost);
      sum += Math.min(0, rise / run);
    }
    return sum;
  }

  static double mean(List<Parent> bin, ToDoubleFunction<Parent> value) {
    return Values.mean(bin.stream().mapToDouble(value).toArray());
  }
}
