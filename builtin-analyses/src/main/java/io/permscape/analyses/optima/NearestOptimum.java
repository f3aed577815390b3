package io.permscape.analyses.optima;

import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import java.util.Arrays;
import java.util.List;

/**
 * The least distances, under several metrics, from any equivalent of a permutation to any of some
 * optima. It belongs to one thread.
 *
 * <p>It turns the permutation rather than the optimum, so that a distance, like a cost, does not
 * depend on where a tour is written to start. The triangle inequality rules out most rotations:
 * each step of rotation comes nearer by at most the length of that step.
 */
public final class NearestOptimum {
  private static final int WINDOW_ELEMENTS = 1024;

  private final int optima;
  private final int size;
  private final MutablePermutation start;
  private final MutablePermutation[] window;
  private final Gauge[] gauges;
  private final boolean backwardsToo;

  /** One metric, and the state of its search for the nearest equivalent. */
  private static final class Gauge {
    final PreparedMetric[] toOptimum;
    final Equivalents toldApart;

    /** The length of one step of rotation, or infinity if it bounds nothing. */
    final double step;

    double nearest;
    int nextRotation;

    Gauge(Metric metric, List<Permutation> optima, Equivalents equivalents) {
      toOptimum = optima.stream().map(metric::prepare).toArray(PreparedMetric[]::new);
      toldApart = equivalents.toldApartDespite(metric.invariances());
      boolean triangle = metric.kind() == Metric.Kind.METRIC || metric.kind() == Metric.Kind.PSEUDO;
      if (triangle && toldApart.rotations() && metric.ignoresLabels()) {
        MutablePermutation rotated = optima.get(0).mutableCopy();
        rotated.rotateLeft(1);
        step = toOptimum[0].distance(rotated);
      } else {
        step = Double.POSITIVE_INFINITY;
      }
    }

    /** Visits the rotations that it wants among those laid out, which start at {@code first}. */
    void measure(Permutation[] rotations, int first, int end, int optimum) {
      PreparedMetric metric = toOptimum[optimum];
      int size = rotations[0].size();
      int stride = toldApart.rotations() ? 1 : size;
      double least = nearest;
      int next = nextRotation;
      while (next < end) {
        double distance = metric.distance(rotations[next - first]);
        least = Math.min(least, distance);
        next += stride;
        if (distance - least >= step) {
          next += (int) Math.min(size, (distance - least) / step);
        }
      }
      nearest = least;
      nextRotation = next;
    }
  }

  /** Takes at least one optimum. */
  public NearestOptimum(List<Metric> metrics, List<Permutation> optima, Equivalents equivalents) {
    this.optima = optima.size();
    size = optima.get(0).size();
    start = optima.get(0).mutableCopy();
    gauges = metrics.stream().map(m -> new Gauge(m, optima, equivalents)).toArray(Gauge[]::new);
    boolean turning = Arrays.stream(gauges).anyMatch(gauge -> gauge.toldApart.rotations());
    window =
        new MutablePermutation[turning ? Math.max(1, Math.min(size, WINDOW_ELEMENTS / size)) : 1];
    Arrays.setAll(window, k -> start.mutableCopy());
    backwardsToo = equivalents.reversal();
  }

  /** Returns the rough number of steps for one metric, one permutation and one optimum. */
  public static double effort(Metric metric, int size, Equivalents equivalents) {
    return metric.effort(size) * equivalents.toldApartDespite(metric.invariances()).count(size);
  }

  /** Writes the distance under each metric. */
  public void measure(Permutation p, double[] distances) {
    for (Gauge gauge : gauges) {
      gauge.nearest = Double.POSITIVE_INFINITY;
    }
    for (int optimum = 0; optimum < optima; optimum++) {
      visitRotations(p, false, optimum);
      if (backwardsToo) {
        visitRotations(p, true, optimum);
      }
    }
    for (int m = 0; m < gauges.length; m++) {
      distances[m] = gauges[m].nearest;
    }
  }

  /** Lays out a window of rotations at a time, so that each metric has a run of calls to itself. */
  private void visitRotations(Permutation p, boolean backwards, int optimum) {
    start.setTo(p);
    if (backwards) {
      start.reverse(0, size);
    }
    int first = size;
    for (Gauge gauge : gauges) {
      gauge.nextRotation = backwards && !gauge.toldApart.reversal() ? size : 0;
      first = Math.min(first, gauge.nextRotation);
    }
    while (first < size) {
      int end = layOut(first);
      int next = size;
      for (Gauge gauge : gauges) {
        gauge.measure(window, first, end, optimum);
        next = Math.min(next, gauge.nextRotation);
      }
      first = next;
    }
  }

  private int layOut(int first) {
    int end = Math.min(size, first + window.length);
    for (int rotation = first; rotation < end; rotation++) {
      window[rotation - first].setTo(start);
      window[rotation - first].rotateLeft(rotation);
    }
    return end;
  }
}
