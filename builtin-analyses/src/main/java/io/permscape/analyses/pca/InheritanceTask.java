package io.permscape.analyses.pca;

import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
import io.permscape.api.Metric;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.statistics.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The sums of one crossover's {@link Matings}. It samples until they are precise enough, which
 * takes thirty times as many pairs for some crossovers as for others.
 *
 * @param near whether the parents are a few swaps apart, or else independent
 */
record InheritanceTask(
    Configured<CrossoverOperator> crossover,
    List<Configured<Metric>> anchors,
    int size,
    boolean near)
    implements Task {
  /** The aim for a standard error; for a value above 1, as a share of it. */
  private static final double PRECISION = 0.004;

  private static final int PAIRS_IN_A_BLOCK = 50;
  private static final int BLOCKS_IN_A_ROUND = 20;

  /** No round starts once the pairs times the size have reached this. */
  private static final double MOST_WORK = 4e6;

  @Override
  public double[] run(TaskContext context) {
    RandomGenerator random = context.random(near ? "near" : "far", crossover);
    Matings matings =
        new Matings(crossover.create(), anchors.stream().map(Configured::create).toList(), size);
    List<double[]> blocks = new ArrayList<>();
    do {
      for (int block = 0; block < BLOCKS_IN_A_ROUND; block++) {
        blocks.add(matings.sums(PAIRS_IN_A_BLOCK, near, random));
      }
    } while ((double) blocks.size() * PAIRS_IN_A_BLOCK * size < MOST_WORK && isRough(blocks));
    double[] total = new double[blocks.get(0).length];
    blocks.forEach(block -> Arrays.setAll(total, i -> total[i] + block[i]));
    return total;
  }

  private boolean isRough(List<double[]> blocks) {
    return IntStream.range(0, anchors.size())
        .anyMatch(
            m ->
                isRough(blocks, sums -> Matings.loss(sums, m))
                    || (!near && isRough(blocks, sums -> Matings.mixing(sums, m))));
  }

  private static boolean isRough(List<double[]> blocks, ToDoubleFunction<double[]> measure) {
    double[] values = blocks.stream().mapToDouble(measure).toArray();
    return Values.standardError(values) > PRECISION * Math.max(1, Values.mean(values));
  }

  /** That of a usual crossover, which needs a few rounds. */
  @Override
  public double effort() {
    return 200.0 * size * PAIRS_IN_A_BLOCK * BLOCKS_IN_A_ROUND;
  }
}
