package io.permscape.analyses.pca;

import io.permscape.api.Configured;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * The mean distance that one move covers under each metric; then 1 if the operator has more than 2n
 * distinct moves, and 0 if not.
 */
record FootprintTask(
    Configured<MutationOperator> operator,
    List<Configured<Metric>> metrics,
    int size,
    double effort)
    implements Task {

  private static final int DRAWS_PER_ELEMENT = 100;

  @Override
  public double[] run(TaskContext context) {
    MutationOperator move = operator.create();
    double[] means = PairDistances.means(metrics, size, move, context.random("pairs", operator));
    double[] result = Arrays.copyOf(means, means.length + 1);
    result[means.length] = reachesWidely(move, context.random("moves", operator)) ? 1 : 0;
    return result;
  }

  private boolean reachesWidely(MutationOperator move, RandomGenerator random) {
    Permutation parent = Permutation.random(size, random);
    MutablePermutation child = parent.mutableCopy();
    Set<Permutation> children = new HashSet<>();
    for (int draw = 0; draw < DRAWS_PER_ELEMENT * size && children.size() <= 2 * size; draw++) {
      child.setTo(parent);
      move.mutate(child, random);
      if (!child.equals(parent)) {
        children.add(child.snapshot());
      }
    }
    return children.size() > 2 * size;
  }
}
