package io.permscape.toolkit.statistics;

import io.permscape.toolkit.climbing.Costs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;

/** Tests of whether a difference may be chance. Each gives a two-sided p-value, or NaN for none. */
public final class Significance {
  /** The p-value below which a difference counts as real. */
  public static final double LEVEL = 0.05;

  private Significance() {}

  /**
   * Tests whether paired values have the same mean, by Student's test; one pair is too few. A
   * difference that is only rounding error counts as none.
   *
   * <p>Differences that tie on one or two values have a spread that says little, and often none.
   * Their p-value is at least that of the exact sign test.
   */
  public static double paired(double[] first, double[] second) {
    int count = first.length;
    if (count < 2) {
      return Double.NaN;
    }
    double[] differences = new double[count];
    Arrays.setAll(differences, i -> Costs.change(second[i], first[i]));
    double error = Values.standardError(differences);
    double t = Math.abs(Values.mean(differences)) / error;
    double p = error == 0 ? 0 : 2 * new TDistribution(count - 1.0).cumulativeProbability(-t);
    double size = Arrays.stream(first).map(Math::abs).max().orElseThrow();
    int distinct = distinct(differences, size);
    return distinct <= 2 && distinct < count ? Math.max(p, signs(differences)) : p;
  }

  private static int distinct(double[] values, double size) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int distinct = 1;
    for (int i = 1; i < sorted.length; i++) {
      distinct += Costs.isRounding(sorted[i] - sorted[i - 1], size) ? 0 : 1;
    }
    return distinct;
  }

  /** Tests whether differences are as often above zero as below, by the exact sign test. */
  public static double signs(double[] differences) {
    double above = (double) Arrays.stream(differences).filter(d -> d > 0).count();
    double below = (double) Arrays.stream(differences).filter(d -> d < 0).count();
    if (above == below) {
      return 1;
    }
    double tail = Beta.regularizedBeta(0.5, Math.max(above, below), Math.min(above, below) + 1);
    return Math.min(1, Math.max(Double.MIN_NORMAL, 2 * tail));
  }

  /**
   * Returns a family's p-values with Holm's step-down correction, in the order given. A NaN counts
   * as a test that found nothing, and stays NaN.
   */
  public static double[] holm(double[] pValues) {
    List<Integer> rising =
        IntStream.range(0, pValues.length)
            .boxed()
            .sorted(Comparator.comparingDouble(test -> pValues[test]))
            .toList();
    double[] adjusted = new double[pValues.length];
    double highest = 0;
    int left = pValues.length;
    for (int test : rising) {
      highest = Math.max(highest, Math.min(1, left-- * pValues[test]));
      adjusted[test] = highest;
    }
    return adjusted;
  }

  /**
   * Tests whether some treatments tend to rank ahead of others, by Friedman's test (1937) with the
   * correction for ties. It needs two blocks and two treatments.
   *
   * @param ranks for each block, the rank of each treatment from 1, where ties share their mean
   */
  public static double friedman(List<double[]> ranks) {
    if (ranks.size() < 2 || ranks.get(0).length < 2) {
      return Double.NaN;
    }
    int treatments = ranks.get(0).length;
    double middle = (treatments + 1) / 2.0;
    double between = 0;
    double all = 0;
    for (int treatment = 0; treatment < treatments; treatment++) {
      double sum = 0;
      for (double[] block : ranks) {
        double deviation = block[treatment] - middle;
        sum += deviation;
        all += deviation * deviation;
      }
      between += sum * sum;
    }
    double freedom = treatments - 1;
    return all == 0 ? 1 : Gamma.regularizedGammaQ(freedom / 2, freedom * between / all / 2);
  }
}
