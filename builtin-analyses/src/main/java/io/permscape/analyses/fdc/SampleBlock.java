package io.permscape.analyses.fdc;

import io.permscape.analyses.optima.NearestOptimum;
import io.permscape.analyses.verdicts.Folds;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Some random permutations, with their costs and distances. Each stage has a short loop of its own,
 * so that a new landscape makes the JIT compiler redo one small method and not one large one.
 */
final class SampleBlock {
  private static final int MOST_SAMPLES = 256;
  private static final int MOST_ELEMENTS = 8192;

  private final Landscape problem;
  private final NearestOptimum nearest;
  private final double sign;
  private final MutablePermutation last;
  private final MutablePermutation[] samples;
  private final double[] costs;
  private final double[][] distances;
  private final double[] pair = new double[2];
  private int size;

  SampleBlock(Landscape problem, NearestOptimum nearest, int metrics) {
    this.problem = problem;
    this.nearest = nearest;
    sign = Costs.sign(problem);
    last = Permutation.identity(problem.size()).mutableCopy();
    int capacity = Math.max(1, Math.min(MOST_SAMPLES, MOST_ELEMENTS / problem.size()));
    samples = new MutablePermutation[capacity];
    Arrays.setAll(samples, k -> last.mutableCopy());
    costs = new double[capacity];
    distances = new double[capacity][metrics];
  }

  /** Replaces the samples by as many new ones as are wanted and fit. */
  void draw(long wanted, RandomGenerator random) {
    size = (int) Math.min(wanted, samples.length);
    shuffle(random);
    evaluate();
    measure();
  }

  private void shuffle(RandomGenerator random) {
    for (int k = 0; k < size; k++) {
      last.shuffle(0, last.size(), random);
      samples[k].setTo(last);
    }
  }

  private void evaluate() {
    problem.costs(samples, size, costs);
  }

  private void measure() {
    for (int k = 0; k < size; k++) {
      nearest.measure(samples[k], distances[k]);
    }
  }

  /** Adds each sample's distance under one metric, and its cost, negated if maximised. */
  void addTo(Moments moments, Folds folds, long firstNumber, int metric) {
    for (int k = 0; k < size; k++) {
      pair[0] = distances[k][metric];
      pair[1] = sign * costs[k];
      moments.add(pair);
      folds.add(firstNumber + k, pair[0], pair[1]);
    }
  }

  int size() {
    return size;
  }

  double cost(int sample) {
    return costs[sample];
  }

  double distance(int sample, int metric) {
    return distances[sample][metric];
  }
}
