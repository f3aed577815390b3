package io.permscape.analyses.diagnosis;

import io.permscape.analyses.Subject;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Samples {@link Pairs} with random parents. The result is the moments of several blocks, one after
 * another. A block has as many pairs of each operator, so blocks are alike, and can be resampled.
 *
 * @param rounds the pairs of each operator in a block
 */
record Probe(Pairs.Design design, int number, int blocks, int rounds, double effort)
    implements Task {
  private static final int TASKS = 8;
  private static final int BLOCKS = 25;

  /** With eleven operators this makes 24,200 pairs. */
  private static final int MOST_ROUNDS = 11;

  /** A problem that would take more steps than this gets fewer rounds. */
  private static final double MOST_EFFORT = 2e10;

  /** The bootstrap needs some blocks to resample. */
  private static final int FEWEST_BLOCKS = 2;

  /** Plans the sample, in no more evaluations than are allowed unless those are very few. */
  static List<Probe> of(Subject subject, Pairs.Design design, double allowed) {
    int pairs = design.operators().size();
    double affordable = Budget.withinChecks(allowed / TASKS) / (2 * pairs);
    int blocks = (int) Math.max(FEWEST_BLOCKS, Math.min(BLOCKS, affordable));
    double roundEffort = Pairs.effort(subject) * pairs * blocks;
    double most = Math.min(MOST_EFFORT / TASKS / roundEffort, affordable / blocks);
    int rounds = (int) Math.max(1, Math.min(MOST_ROUNDS, most));
    return IntStream.range(0, TASKS)
        .mapToObj(number -> new Probe(design, number, blocks, rounds, rounds * roundEffort))
        .toList();
  }

  double evaluations() {
    return Budget.withChecks(2.0 * blocks * rounds * design.operators().size());
  }

  /** Splits results into their blocks. */
  static List<double[]> split(List<double[]> results) {
    int length = Moments.length(Pairs.VARIABLES);
    List<double[]> blocks = new ArrayList<>();
    for (double[] result : results) {
      for (int from = 0; from < result.length; from += length) {
        blocks.add(Arrays.copyOfRange(result, from, from + length));
      }
    }
    return blocks;
  }

  @Override
  public double[] run(TaskContext context) {
    Pairs pairs = new Pairs(design, context);
    RandomGenerator random = context.random("probe", design.landscape(), number);
    MutablePermutation parent = Permutation.identity(pairs.problem.size()).mutableCopy();
    int length = Moments.length(Pairs.VARIABLES);
    double[] result = new double[blocks * length];
    for (int block = 0; block < blocks; block++) {
      Moments moments = new Moments(Pairs.VARIABLES);
      for (int pair = 0; pair < rounds * pairs.operators.size(); pair++) {
        parent.shuffle(0, parent.size(), random);
        pairs.add(parent, pairs.problem.cost(parent), pair, random, moments);
      }
      System.arraycopy(moments.toArray(), 0, result, block * length, length);
    }
    return result;
  }
}
