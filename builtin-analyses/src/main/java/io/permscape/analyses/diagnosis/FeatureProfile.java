package io.permscape.analyses.diagnosis;

import io.permscape.analyses.ProblemClass;
import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * How the features divide the changes of cost near good solutions among them. It comes from a
 * regression of the change on the anchors' distances, all standardised, with no negative weight.
 *
 * @param shares for each class in order, its weight times its correlation over R²; they sum to 1,
 *     or are all 0 if nothing is explained
 * @param explained R², or NaN if nothing was sampled
 */
record FeatureProfile(List<Double> shares, double explained) {
  /** Anchors that agree more closely than this, as at tiny sizes, do not enter a fit together. */
  private static final double SINGULAR = 1e-9;

  /**
   * The best fit with no negative weight is the plain fit of some subset of the anchors, and there
   * are only 31 to try.
   */
  static FeatureProfile of(Moments moments) {
    FeatureProfile best =
        new FeatureProfile(
            Collections.nCopies(Pairs.CHANGE, 0.0), moments.count() == 0 ? Double.NaN : 0);
    for (int subset = 1; subset < 1 << Pairs.CHANGE; subset++) {
      int members = subset;
      int[] anchors =
          IntStream.range(0, Pairs.CHANGE).filter(a -> (members >> a & 1) != 0).toArray();
      Optional<FeatureProfile> fit = fit(moments, anchors);
      if (fit.isPresent() && fit.get().explained > best.explained) {
        best = fit.get();
      }
    }
    return best;
  }

  private static Optional<FeatureProfile> fit(Moments moments, int[] anchors) {
    RealMatrix among = MatrixUtils.createRealMatrix(anchors.length, anchors.length);
    double[] withChange = new double[anchors.length];
    for (int i = 0; i < anchors.length; i++) {
      withChange[i] = moments.correlation(anchors[i], Pairs.CHANGE).orElse(0);
      for (int j = 0; j < anchors.length; j++) {
        among.setEntry(i, j, moments.correlation(anchors[i], anchors[j]).orElse(0));
      }
    }
    DecompositionSolver solver = new LUDecomposition(among, SINGULAR).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] weights = solver.solve(new ArrayRealVector(withChange)).toArray();
    if (Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
      return Optional.empty();
    }
    double[] parts = new double[Pairs.CHANGE];
    double explained = 0;
    for (int i = 0; i < anchors.length; i++) {
      parts[anchors[i]] = weights[i] * withChange[i];
      explained += parts[anchors[i]];
    }
    double total = explained;
    return Optional.of(
        new FeatureProfile(
            Arrays.stream(parts).mapToObj(part -> part / total).toList(), Math.min(1, total)));
  }

  double share(ProblemClass problemClass) {
    return shares.get(List.of(ProblemClass.values()).indexOf(problemClass));
  }
}
