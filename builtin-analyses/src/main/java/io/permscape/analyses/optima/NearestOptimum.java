package io.permscape.analyses.optima;

import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import java.util.Arrays;
import java.util.List;

/**
 * The distances, under several metrics, from a permutation to the nearest of some optima and their
 * equivalents. It belongs to one thread.
 *
 * <p>No equivalent is stored. The optimum is relabelled once, so that the permutation becomes the
 * identity, and is then turned in place. The triangle inequality rules out most rotations: each
 * step of rotation brings the optimum nearer by at most the length of that step.
 */
public final class NearestOptimum {
  private final List<Permutation> optima;
  private final int size;
  private final MutablePermutation turned;
  private final Gauge[] all;
  private final Gauge[] labelBlind;
  private final Gauge[] labelBound;

  /** One metric, and the state of its search for the nearest equivalent. */
  private static final class Gauge {
    final Metric metric;
    final Equivalents toldApart;

    /** The length of one step of rotation, or infinity if it bounds nothing. */
    final double step;

    PreparedMetric prepared;
    double nearest;
    int nextRotation;

    Gauge(Metric metric, Equivalents equivalents, Permutation identity) {
      this.metric = metric;
      toldApart = equivalents.toldApartDespite(metric.invariances());
      prepared = metric.prepare(identity);
      boolean triangle = metric.kind() == Metric.Kind.METRIC || metric.kind() == Metric.Kind.PSEUDO;
      if (triangle && toldApart.rotations() && metric.ignoresLabels()) {
        MutablePermutation rotated = identity.mutableCopy();
        rotated.rotateLeft(1);
        step = prepared.distance(rotated);
      } else {
        step = Double.POSITIVE_INFINITY;
      }
    }

    void measure(Permutation equivalent) {
      double distance = prepared.distance(equivalent);
      int size = equivalent.size();
      if (distance <= nearest) {
        nearest = distance;
      } else {
        nextRotation += (int) Math.min(size, (distance - nearest) / step);
      }
      nextRotation += toldApart.rotations() ? 1 : size;
    }
  }

  /** Takes at least one optimum. */
  public NearestOptimum(List<Metric> metrics, List<Permutation> optima, Equivalents equivalents) {
    this.optima = optima;
    size = optima.get(0).size();
    Permutation identity = Permutation.identity(size);
    turned = identity.mutableCopy();
    all = metrics.stream().map(m -> new Gauge(m, equivalents, identity)).toArray(Gauge[]::new);
    labelBlind = Arrays.stream(all).filter(g -> g.metric.ignoresLabels()).toArray(Gauge[]::new);
    labelBound = Arrays.stream(all).filter(g -> !g.metric.ignoresLabels()).toArray(Gauge[]::new);
  }

  /** Returns the rough number of steps for one metric, one permutation and one optimum. */
  public static double effort(Metric metric, int size, Equivalents equivalents) {
    return metric.effort(size) * equivalents.toldApartDespite(metric.invariances()).count(size);
  }

  /** Writes the distance under each metric. */
  public void measure(Permutation p, double[] distances) {
    for (Gauge gauge : all) {
      gauge.nearest = Double.POSITIVE_INFINITY;
    }
    Permutation positions = p.inverse();
    for (Gauge gauge : labelBound) {
      gauge.prepared = gauge.metric.prepare(p.snapshot());
    }
    for (Permutation optimum : optima) {
      turned.compose(positions, optimum);
      visitEquivalents(labelBlind);
      turned.setTo(optimum);
      visitEquivalents(labelBound);
    }
    for (int m = 0; m < all.length; m++) {
      distances[m] = all[m].nearest;
    }
  }

  private void visitEquivalents(Gauge[] gauges) {
    boolean backwardsToo = false;
    for (Gauge gauge : gauges) {
      gauge.nextRotation = 0;
      backwardsToo |= gauge.toldApart.reversal();
    }
    int rotated = visitRotations(gauges);
    if (backwardsToo) {
      turned.rotateLeft(-rotated);
      turned.reverse(0, size);
      for (Gauge gauge : gauges) {
        gauge.nextRotation = gauge.toldApart.reversal() ? 0 : size;
      }
      visitRotations(gauges);
    }
  }

  /** Stops at each rotation that some gauge wants, and returns the last. */
  private int visitRotations(Gauge[] gauges) {
    int rotated = 0;
    while (true) {
      int next = size;
      for (Gauge gauge : gauges) {
        if (gauge.nextRotation == rotated) {
          gauge.measure(turned);
        }
        next = Math.min(next, gauge.nextRotation);
      }
      if (next == size) {
        return rotated;
      }
      turned.rotateLeft(next - rotated);
      rotated = next;
    }
  }
}
