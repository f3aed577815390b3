package io.permscape.benchmarks.rival;

/** Pearson correlations from running sums. */
final class Correlations {
  private final double[] sums;
  private final double[][] products;
  private long count;

  Correlations(int variables) {
    sums = new double[variables];
    products = new double[variables][variables];
  }

  void add(double[] values) {
    count++;
    for (int i = 0; i < values.length; i++) {
      sums[i] += values[i];
      for (int j = 0; j <= i; j++) {
        products[i][j] += values[i] * values[j];
      }
    }
  }

  double between(int i, int j) {
    return comoment(i, j) / Math.sqrt(comoment(i, i) * comoment(j, j));
  }

  private double comoment(int i, int j) {
    return products[Math.max(i, j)][Math.min(i, j)] - sums[i] * sums[j] / (double) count;
  }
}
