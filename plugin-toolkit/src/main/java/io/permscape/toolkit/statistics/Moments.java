package io.permscape.toolkit.statistics;

import io.permscape.toolkit.climbing.Costs;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The means and co-moments of several variables, in memory that does not grow with the count.
 *
 * <p>Observations are centred a block at a time, and blocks merge by the update of Chan, Golub and
 * LeVeque, so a large mean costs no accuracy. What it says of two variables depends, to the last
 * digit, on those two alone. It belongs to one thread.
 */
public final class Moments {
  private static final int BLOCK = 128;

  private final double[] means;
  private final double[] comoments;
  private final double[][] block;
  private int pending;
  private long count;

  /** Starts with no observations. */
  public Moments(int variables) {
    means = new double[variables];
    comoments = new double[variables * (variables + 1) / 2];
    block = new double[variables][BLOCK];
  }

  /** Returns the length of {@link #toArray} for that many variables. */
  public static int length(int variables) {
    return 1 + variables + variables * (variables + 1) / 2;
  }

  /** Reads what {@link #toArray} wrote, from an offset on. */
  public static Moments fromArray(int variables, double[] array, int offset) {
    return merged(variables, List.of(array), offset);
  }

  /** Merges, in order, what {@link #toArray} wrote at the same offset of each array. */
  public static Moments merged(int variables, List<double[]> arrays, int offset) {
    Moments total = new Moments(variables);
    for (double[] array : arrays) {
      total.absorb(array, offset);
    }
    return total;
  }

  /** Adds an observation: one value for each variable. The array is not kept. */
  public void add(double... values) {
    for (int i = 0; i < block.length; i++) {
      block[i][pending] = values[i];
    }
    if (++pending == BLOCK) {
      flush();
    }
  }

  /** Adds all observations of another with the same variables. */
  public void merge(Moments other) {
    flush();
    absorb(other.toArray(), 0);
  }

  /** Returns the count, the means, and the lower triangle of the co-moments row by row. */
  public double[] toArray() {
    flush();
    double[] array = new double[length(means.length)];
    array[0] = (double) count;
    System.arraycopy(means, 0, array, 1, means.length);
    System.arraycopy(comoments, 0, array, 1 + means.length, comoments.length);
    return array;
  }

  /** Returns the number of observations. */
  public long count() {
    return count + pending;
  }

  /** Returns a variable's mean, or 0 with no observations. */
  public double mean(int i) {
    flush();
    return means[i];
  }

  /** Returns the sample covariance of two variables, or 0 with fewer than two observations. */
  public double covariance(int i, int j) {
    flush();
    return count < 2 ? 0 : comoments[index(i, j)] / (double) (count - 1);
  }

  /** Returns a variable's sample standard deviation, or 0 with fewer than two observations. */
  public double sd(int i) {
    return Math.sqrt(covariance(i, i));
  }

  /** Tells whether a variable took one value only, up to rounding. */
  public boolean isConstant(int i) {
    return Costs.isRounding(sd(i), mean(i));
  }

  /** Returns the Pearson correlation of two variables, or nothing if either is constant. */
  public OptionalDouble correlation(int i, int j) {
    if (isConstant(i) || isConstant(j)) {
      return OptionalDouble.empty();
    }
    double covariance = covariance(i, j);
    if (covariance == covariance(i, i) && covariance == covariance(j, j)) {
      return OptionalDouble.of(1);
    }
    return OptionalDouble.of(Math.max(-1, Math.min(1, covariance / (sd(i) * sd(j)))));
  }

  private static int index(int i, int j) {
    return i >= j ? i * (i + 1) / 2 + j : index(j, i);
  }

  private void flush() {
    if (pending == 0) {
      return;
    }
    double[] summary = new double[length(means.length)];
    summary[0] = pending;
    int next = 1 + means.length;
    for (int i = 0; i < block.length; i++) {
      summary[1 + i] = centre(block[i], pending);
      for (int j = 0; j <= i; j++) {
        summary[next++] = dot(block[i], block[j]);
      }
    }
    pending = 0;
    absorb(summary, 0);
  }

  /** Subtracts the mean and returns it; exactly so for a constant. Clears the unused rest. */
  private static double centre(double[] values, int length) {
    double first = values[0];
    Arrays.fill(values, length, BLOCK, first);
    double sum = 0;
    for (int k = 0; k < BLOCK; k += 4) {
      sum +=
          ((values[k] - first) + (values[k + 1] - first))
              + ((values[k + 2] - first) + (values[k + 3] - first));
    }
    double mean = first + sum / length;
    for (int k = 0; k < length; k++) {
      values[k] -= mean;
    }
    Arrays.fill(values, length, BLOCK, 0);
    return mean;
  }

  /** Four separate sums let the processor overlap the additions. */
  private static double dot(double[] x, double[] y) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int k = 0; k < BLOCK; k += 4) {
      a += x[k] * y[k];
      b += x[k + 1] * y[k + 1];
      c += x[k + 2] * y[k + 2];
      d += x[k + 3] * y[k + 3];
    }
    return (a + b) + (c + d);
  }

  private void absorb(double[] summary, int offset) {
    double added = summary[offset];
    if (added == 0) {
      return;
    }
    double share = added / ((double) count + added);
    double weight = (double) count * share;
    int theirMeans = offset + 1;
    int theirComoments = theirMeans + means.length;
    for (int i = 0, k = 0; i < means.length; i++) {
      double gap = (summary[theirMeans + i] - means[i]) * weight;
      for (int j = 0; j <= i; j++, k++) {
        comoments[k] += summary[theirComoments + k] + gap * (summary[theirMeans + j] - means[j]);
      }
    }
    for (int i = 0; i < means.length; i++) {
      means[i] += (summary[theirMeans + i] - means[i]) * share;
    }
    count += (long) added;
  }
}
