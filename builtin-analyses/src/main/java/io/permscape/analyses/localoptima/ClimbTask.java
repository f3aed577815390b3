package io.permscape.analyses.localoptima;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.ClimbRule;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Climb;
import io.permscape.toolkit.climbing.Moves;
import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * A batch of climbs. The result holds the {@link Moments} of their costs and lengths, then the
 * greatest length, then the cost of each, then each {@link ClimbEnds.Optimum} as its hits and the
 * {@link Solution} at which a climb really ended.
 */
record ClimbTask(
    Configured<Landscape> landscape,
    Configured<MutationOperator> operator,
    ClimbRule rule,
    Batch batch,
    double effortEach)
    implements Task {

  static final int LONGEST_AT = Moments.length(2);
  static final int COSTS_AT = LONGEST_AT + 1;

  @Override
  public double[] run(TaskContext context) {
    Landscape problem = Subject.member(landscape, context);
    Equivalents equivalents = Equivalents.under(problem.symmetries());
    RandomGenerator random = context.random(landscape, operator, batch.first());
    Supplier<Moves> series = rule.moves(operator.create(), problem.size(), random);
    Moments moments = new Moments(2);
    long longest = 0;
    double[] costs = new double[(int) batch.count()];
    Map<Permutation, ClimbEnds.Optimum> optima = new LinkedHashMap<>();
    for (int k = 0; k < costs.length; k++) {
      Moves moves = series.get();
      Climb climb =
          Climb.from(Permutation.random(problem.size(), random), problem, moves, Long.MAX_VALUE);
      moments.add(climb.cost(), (double) climb.steps());
      longest = Math.max(longest, climb.steps());
      costs[k] = climb.cost();
      ClimbEnds.count(new Solution(climb.end(), climb.cost()), 1, equivalents, optima);
    }
    DoubleStream.Builder result = DoubleStream.builder();
    Arrays.stream(moments.toArray()).forEach(result);
    result.add((double) longest);
    Arrays.stream(costs).forEach(result);
    for (ClimbEnds.Optimum optimum : optima.values()) {
      result.add((double) optimum.hits());
      new Solution(optimum.end(), optimum.solution().cost()).numbers().forEach(result);
    }
    return result.build().toArray();
  }

  @Override
  public double effort() {
    return effortEach * (double) batch.count();
  }
}
