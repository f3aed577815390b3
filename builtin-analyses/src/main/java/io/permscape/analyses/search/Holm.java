package io.permscape.analyses.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction (1979) for a family of tests. */
final class Holm {
  private Holm() {}

  /** Returns the adjusted p-values, in the order given. */
  static double[] adjust(double[] pValues) {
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
}
