package io.permscape.analyses.cloud;

import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The density of states: how the costs of uniform points are distributed. */
final class Density {
  private static final int MOST_BINS = 30;

  /** The points whose cost is at least {@code from} and below {@code to}; in the last, at most. */
  record Bin(double from, double to, double middle, int points) {}

  private final double[] costs;
  private final boolean exact;
  private final double mean;

  /** Takes the costs of one or more points, which are all there are if it is exact. */
  Density(double[] costs, boolean exact) {
    this.costs = Arrays.stream(costs).sorted().toArray();
    this.exact = exact;
    mean = Values.mean(costs);
  }

  int count() {
    return costs.length;
  }

  boolean isExact() {
    return exact;
  }

  boolean isFlat() {
    return Costs.change(lowest(), highest()) == 0;
  }

  double lowest() {
    return costs[0];
  }

  double highest() {
    return costs[costs.length - 1];
  }

  Interval mean() {
    return exact || isFlat() ? Interval.bare(mean) : Interval.ofMean(costs);
  }

  /** Returns the standard deviation of all points, or its usual estimate from a sample. */
  double sd() {
    return isFlat() ? 0 : exact ? spread() : Values.sd(costs);
  }

  private double spread() {
    return Values.sd(costs) * Math.sqrt((count() - 1.0) / count());
  }

  /** Returns the mean power of the standardised costs, or NaN if they are all equal. */
  double moment(int power) {
    double spread = isFlat() ? Double.NaN : spread();
    return Arrays.stream(costs).map(c -> StrictMath.pow((c - mean) / spread, power)).sum()
        / count();
  }

  /** Whole costs get bins of a whole width, so that each covers as many of them. */
  List<Bin> histogram() {
    boolean whole = Arrays.stream(costs).allMatch(cost -> cost == Math.rint(cost));
    double range = Costs.change(lowest(), highest());
    double width = whole ? Math.ceil((range + 1) / MOST_BINS) : range / MOST_BINS;
    int[] points = new int[range == 0 ? 1 : Math.min(MOST_BINS, (int) (range / width) + 1)];
    for (double cost : costs) {
      points[Math.min(points.length - 1, (int) ((cost - lowest()) / width))]++;
    }
    List<Bin> bins = new ArrayList<>();
    for (int k = 0; k < points.length; k++) {
      double from = lowest() + k * width;
      double middle = from + (whole ? width - 1 : width) / 2;
      bins.add(new Bin(from, lowest() + (k + 1) * width, middle, points[k]));
    }
    return bins;
  }
}
