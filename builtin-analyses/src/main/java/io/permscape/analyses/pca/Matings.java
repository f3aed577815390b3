package io.permscape.analyses.pca;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Crosses random parents a and b, and sums over their children c. There are three sums for each
 * anchor d: of d(a,b), of d(a,c) + d(c,b), and of |d(a,c) - d(c,b)|.
 */
final class Matings {
  /** The distance between near parents. */
  static final int SWAPS = 10;

  private final CrossoverOperator crossover;
  private final PreparedMetric[] fromIdentity;
  private final MutablePermutation a;
  private final MutablePermutation b;
  private final MutablePermutation[] children;
  private final MutablePermutation byA;
  private final MutablePermutation byB;

  Matings(CrossoverOperator crossover, List<Metric> anchors, int size) {
    this.crossover = crossover;
    Permutation identity = Permutation.identity(size);
    fromIdentity = anchors.stream().map(d -> d.prepare(identity)).toArray(PreparedMetric[]::new);
    a = identity.mutableCopy();
    b = identity.mutableCopy();
    children = new MutablePermutation[] {identity.mutableCopy(), identity.mutableCopy()};
    byA = identity.mutableCopy();
    byB = identity.mutableCopy();
  }

  /** Returns the sums over so many pairs, which are a few swaps apart or else independent. */
  double[] sums(int pairs, boolean near, RandomGenerator random) {
    double[] sums = new double[3 * fromIdentity.length];
    for (int pair = 0; pair < pairs; pair++) {
      drawParents(near, random);
      children[0].setTo(a);
      children[1].setTo(b);
      crossover.crossPair(children[0], children[1], random);
      measure(sums);
    }
    return sums;
  }

  private void drawParents(boolean near, RandomGenerator random) {
    int size = a.size();
    a.shuffle(0, size, random);
    b.setTo(a);
    if (near) {
      for (int k = 0; k < SWAPS; k++) {
        int i = random.nextInt(size);
        b.swap(i, (i + 1 + random.nextInt(size - 1)) % size);
      }
    } else {
      b.shuffle(0, size, random);
    }
  }

  /** The anchors ignore labels, so one relabelling by a parent serves all of them. */
  private void measure(double[] sums) {
    Permutation placeInA = a.inverse();
    Permutation placeInB = b.inverse();
    byA.compose(placeInA, b);
    for (int m = 0; m < fromIdentity.length; m++) {
      sums[3 * m] += children.length * fromIdentity[m].distance(byA);
    }
    for (Permutation child : children) {
      byA.compose(placeInA, child);
      byB.compose(placeInB, child);
      for (int m = 0; m < fromIdentity.length; m++) {
        double toA = fromIdentity[m].distance(byA);
        double toB = fromIdentity[m].distance(byB);
        sums[3 * m + 1] += toA + toB;
        sums[3 * m + 2] += Math.abs(toA - toB);
      }
    }
  }

  /** Reads a loss from sums. It is not finite if the anchor never told the parents apart. */
  static double loss(double[] sums, int anchor) {
    return sums[3 * anchor + 1] / sums[3 * anchor] - 1;
  }

  static double mixing(double[] sums, int anchor) {
    return 1 - sums[3 * anchor + 2] / sums[3 * anchor];
  }
}
