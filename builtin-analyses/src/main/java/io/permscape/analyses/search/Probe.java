package io.permscape.analyses.search;

import io.permscape.analyses.ProblemClass;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.PlanContext;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Samples pairs of a random parent and its child, for the change of cost and the distance under
 * each anchor. The result is the moments of several blocks, one after another. A block has as many
 * pairs of each operator, so blocks are alike, and can be resampled.
 *
 * @param rounds the pairs of each operator in a block
 */
record Probe(
    Configured<Landscape> landscape,
    List<Configured<MutationOperator>> operators,
    List<Configured<Metric>> anchors,
    int number,
    int rounds,
    double effort)
    implements Task {

  /** The variable that holds the change of cost; each class's anchor comes before it. */
  static final int CHANGE = ProblemClass.values().length;

  static final int VARIABLES = CHANGE + 1;
  static final int TASKS = 8;

  private static final int BLOCKS = 25;

  /** With eleven operators this makes 24,200 pairs. */
  private static final int MOST_ROUNDS = 11;

  /** A problem that would take more steps than this gets fewer rounds. */
  private static final double MOST_EFFORT = 2e10;

  private static final int STEPS_PER_ELEMENT = 60;

  /** Plans the sample, always with the same operators, so that no plugin can move the class. */
  static List<Probe> of(Problem problem, PlanContext context) {
    List<Configured<MutationOperator>> operators =
        Stream.of("paper", "rotation")
            .flatMap(name -> context.select(MutationOperator.class, name).stream())
            .filter(operator -> operator.create().refusal(problem.size()).isEmpty())
            .toList();
    List<Configured<Metric>> anchors =
        Arrays.stream(ProblemClass.values())
            .map(problemClass -> context.select(Metric.class, problemClass.anchor()).get(0))
            .toList();
    double pairEffort = 2 * problem.effort() + (double) STEPS_PER_ELEMENT * problem.size();
    double roundEffort = pairEffort * operators.size() * BLOCKS;
    int rounds = (int) Math.max(1, Math.min(MOST_ROUNDS, MOST_EFFORT / TASKS / roundEffort));
    return IntStream.range(0, TASKS)
        .mapToObj(
            number ->
                new Probe(
                    problem.landscape(), operators, anchors, number, rounds, rounds * roundEffort))
        .toList();
  }

  /** Splits results into their blocks. */
  static List<double[]> blocks(List<double[]> results) {
    int length = Moments.length(VARIABLES);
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
    Landscape problem = context.instance(landscape, 0);
    RandomGenerator random = context.random("probe", landscape, number);
    List<MutationOperator> moves = operators.stream().map(Configured::create).toList();
    List<Metric> metrics = anchors.stream().map(Configured::create).toList();
    MutablePermutation parent = Permutation.identity(problem.size()).mutableCopy();
    MutablePermutation child = parent.mutableCopy();
    double[] values = new double[VARIABLES];
    int length = Moments.length(VARIABLES);
    double[] result = new double[BLOCKS * length];
    for (int block = 0; block < BLOCKS; block++) {
      Moments moments = new Moments(VARIABLES);
      for (int pair = 0; pair < rounds * moves.size(); pair++) {
        parent.shuffle(0, parent.size(), random);
        child.setTo(parent);
        moves.get(pair % moves.size()).mutate(child, random);
        for (int anchor = 0; anchor < CHANGE; anchor++) {
          values[anchor] = metrics.get(anchor).distance(parent, child);
        }
        double before = problem.cost(parent);
        double change = Math.abs(problem.costAfter(child.edit(), before) - before);
        values[CHANGE] = change > Ranking.ROUNDING * Math.abs(before) ? change : 0;
        moments.add(values);
      }
      System.arraycopy(moments.toArray(), 0, result, block * length, length);
    }
    return result;
  }
}
