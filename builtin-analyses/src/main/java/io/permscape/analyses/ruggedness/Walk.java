package io.permscape.analyses.ruggedness;

import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What is kept of one walk: counts and moments, in memory that does not grow with its length. */
final class Walk {
  /** Each move is coded as down, flat or up: 0, 1 or 2. */
  static final int CODES = 3;

  private static final int FLAT = 1;

  // The layout of the numbers; the moments of each lag come last.
  private static final int STEPS = 0;
  private static final int TOTAL_CHANGE = 1;
  private static final int LARGEST_CHANGE = 2;
  private static final int NEUTRAL_STEPS = 3;
  private static final int SLOPES = 4;
  private static final int PAIRS = 5;
  private static final int MOMENTS = PAIRS + CODES * CODES;

  /** How long to walk, and what to record. */
  record Settings(int length, int lags, double epsilon) {}

  private final double[] numbers;

  private Walk(double[] numbers) {
    this.numbers = numbers;
  }

  /** Reads results that each hold whole walks. */
  static List<Walk> readAll(List<double[]> results, int lags) {
    int length = momentsOf(lags + 1);
    List<Walk> walks = new ArrayList<>();
    for (double[] result : results) {
      for (int from = 0; from < result.length; from += length) {
        walks.add(new Walk(Arrays.copyOfRange(result, from, from + length)));
      }
    }
    return walks;
  }

  /** Returns the correlation of costs that many moves apart, or NaN if they are constant. */
  static double autocorrelation(List<Walk> walks, int lag) {
    return Moments.merged(2, walks.stream().map(walk -> walk.numbers).toList(), momentsOf(lag))
        .correlation(0, 1)
        .orElse(Double.NaN);
  }

  private static int momentsOf(int lag) {
    return MOMENTS + (lag - 1) * Moments.length(2);
  }

  int lags() {
    return (numbers.length - MOMENTS) / Moments.length(2);
  }

  double steps() {
    return numbers[STEPS];
  }

  double totalChange() {
    return numbers[TOTAL_CHANGE];
  }

  double largestChange() {
    return numbers[LARGEST_CHANGE];
  }

  double neutralSteps() {
    return numbers[NEUTRAL_STEPS];
  }

  /** Returns how many codes are left after dropping the flats and collapsing repeats. */
  double slopes() {
    return numbers[SLOPES];
  }

  /** Returns how often one code came right after another. */
  double pairs(int first, int second) {
    return numbers[PAIRS + CODES * first + second];
  }

  /** Takes the costs of a walk one by one. */
  static final class Recorder {
    private final double epsilon;
    private final double[] numbers;
    private final Moments[] lagged;

    /** The latest costs, newest first. */
    private final double[] recent;

    private final double[] pair = new double[2];
    private int steps;
    private int lastCode;
    private int lastSlope = FLAT;

    Recorder(Settings settings, double start) {
      epsilon = settings.epsilon();
      numbers = new double[momentsOf(settings.lags() + 1)];
      lagged = new Moments[settings.lags()];
      Arrays.setAll(lagged, lag -> new Moments(2));
      recent = new double[settings.lags()];
      recent[0] = start;
    }

    void stepTo(double cost) {
      count(Costs.change(recent[0], cost));
      steps++;
      pair[1] = cost;
      for (int back = 0; back < Math.min(steps, lagged.length); back++) {
        pair[0] = recent[back];
        lagged[back].add(pair);
      }
      System.arraycopy(recent, 0, recent, 1, recent.length - 1);
      recent[0] = cost;
    }

    private void count(double change) {
      double size = Math.abs(change);
      numbers[TOTAL_CHANGE] += size;
      numbers[LARGEST_CHANGE] = Math.max(numbers[LARGEST_CHANGE], size);
      if (size == 0) {
        numbers[NEUTRAL_STEPS]++;
      }
      int code = size <= epsilon ? FLAT : FLAT + (int) Math.signum(change);
      if (steps > 0) {
        numbers[PAIRS + CODES * lastCode + code]++;
      }
      lastCode = code;
      if (code != FLAT && code != lastSlope) {
        numbers[SLOPES]++;
        lastSlope = code;
      }
    }

    double[] toArray() {
      numbers[STEPS] = steps;
      for (int lag = 1; lag <= lagged.length; lag++) {
        System.arraycopy(lagged[lag - 1].toArray(), 0, numbers, momentsOf(lag), Moments.length(2));
      }
      return numbers.clone();
    }
  }
}
