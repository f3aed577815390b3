package io.permscape.analyses.optima;

import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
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
  private final int optima;
  private final int size;
  private final MutablePermutation turned;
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

    void measure(Permutation equivalent, int optimum) {
      double distance = toOptimum[optimum].distance(equivalent);
      nearest = Math.min(nearest, distance);
      int size = equivalent.size();
      int ruledOut = distance > nearest ? (int) Math.min(size, (distance - nearest) / step) : 0;
      nextRotation += toldApart.rotations() ? 1 + ruledOut : size;
    }
  }

  /** Takes at least one optimum. */
  public NearestOptimum(List<Metric> metrics, List<Permutation> optima, Equivalents equivalents) {
    this.optima = optima.size();
    size = optima.get(0).size();
    turned = optima.get(0).mutableCopy();
    gauges = metrics.stream().map(m -> new Gauge(m, optima, equivalents)).toArray(Gauge[]::new);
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

  /** Stops at each rotation that some gauge wants. */
  private void visitRotations(Permutation p, boolean backwards, int optimum) {
    turned.setTo(p);
    if (backwards) {
      turned.reverse(0, size);
    }
    for (Gauge gauge : gauges) {
      gauge.nextRotation = backwards && !gauge.toldApart.reversal() ? size : 0;
    }
    for (int rotated = 0, next = 0; next < size; ) {
      turned.rotateLeft(next - rotated);
      rotated = next;
      next = size;
      for (Gauge gauge : gauges) {
        if (gauge.nextRotation == rotated) {
          gauge.measure(turned, optimum);
        }
        next = Math.min(next, gauge.nextRotation);
      }
    }
  }
}
