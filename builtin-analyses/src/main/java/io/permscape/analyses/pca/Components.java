package io.permscape.analyses.pca;

import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** The principal components of a correlation matrix, largest first. */
final class Components {
  /** Entries that differ by less than this are equal but for rounding. */
  private static final double TIE = 1e-9;

  private static final double NAMING_SHARE = 0.8;
  private static final int NAMING_METRICS = 3;

  private final List<String> metrics;
  private final double[][] correlations;
  private final double[] eigenvalues;
  private final double[][] eigenvectors;

  Components(List<String> metrics, double[][] correlations) {
    this.metrics = metrics;
    this.correlations = correlations;
    eigenvalues = new double[metrics.size()];
    eigenvectors = new double[metrics.size()][];
    if (!metrics.isEmpty()) {
      var decomposition =
          new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(correlations));
      for (int c = 0; c < eigenvalues.length; c++) {
        eigenvalues[c] = Math.max(0, decomposition.getEigenvalue(c));
        eigenvectors[c] = withLargestEntryPositive(decomposition.getEigenvector(c).toArray());
      }
    }
  }

  /** Returns the components of the listed metrics that are not constant. */
  static Components of(Variables variables, Moments moments) {
    int[] kept =
        IntStream.range(0, variables.listed().size()).filter(m -> !moments.isConstant(m)).toArray();
    double[][] correlations = new double[kept.length][kept.length];
    for (int i = 0; i < kept.length; i++) {
      for (int j = 0; j < kept.length; j++) {
        correlations[i][j] = moments.correlation(kept[i], kept[j]).orElseThrow();
      }
    }
    return new Components(Arrays.stream(kept).mapToObj(variables::label).toList(), correlations);
  }

  private static double[] withLargestEntryPositive(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      if (Math.abs(entry) > Math.abs(largest) + TIE) {
        largest = entry;
      }
    }
    double sign = Math.signum(largest);
    // Adding zero turns a negative zero into a plain one.
    return Arrays.stream(vector).map(entry -> sign * entry + 0.0).toArray();
  }

  /** Returns the labels of the metrics; there are as many components. */
  List<String> metrics() {
    return metrics;
  }

  /** Returns PC1, PC2 and so on. */
  List<String> names() {
    return IntStream.rangeClosed(1, metrics.size()).mapToObj(c -> "PC" + c).toList();
  }

  double correlation(int metric, int other) {
    return correlations[metric][other];
  }

  double eigenvalue(int component) {
    return eigenvalues[component];
  }

  /** Returns the share of the variance that a component explains. */
  double proportion(int component) {
    return eigenvalues[component] / variance(eigenvalues.length);
  }

  /** Returns the share of the variance that the components up to this one explain. */
  double cumulative(int component) {
    return variance(component + 1) / variance(eigenvalues.length);
  }

  /** Adds plainly, as the rounding of a stream's sum is left to the JDK. */
  private double variance(int leading) {
    return Arrays.stream(eigenvalues, 0, leading).reduce(0, Double::sum);
  }

  double eigenvector(int metric, int component) {
    return eigenvectors[component][metric];
  }

  /** Returns the correlation of a metric with a component. */
  double loading(int metric, int component) {
    return eigenvector(metric, component) * Math.sqrt(eigenvalues[component]) + 0.0;
  }

  /** Returns the few metrics that load most on a component, strongest first. */
  List<String> namedBy(int component) {
    double[] strength = Arrays.stream(eigenvectors[component]).map(Math::abs).toArray();
    double least = NAMING_SHARE * Arrays.stream(strength).max().orElseThrow();
    return IntStream.range(0, strength.length)
        .filter(m -> strength[m] >= least)
        .boxed()
        .sorted(Comparator.comparingLong(m -> -Math.round(strength[m] / TIE)))
        .limit(NAMING_METRICS)
        .map(metrics::get)
        .toList();
  }
}
