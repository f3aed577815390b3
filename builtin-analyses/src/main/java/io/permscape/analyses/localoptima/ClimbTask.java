package io.permscape.analyses.localoptima;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Climb;
import io.permscape.toolkit.climbing.Moves;
import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * A batch of climbs. The result holds the {@link Moments} of their costs and lengths, then the
 * greatest length, then each distinct optimum as its hits and its {@link Solution}.
 *
 * @param patience the failures in a row that end a climb, if the moves are not listed
 */
record ClimbTask(
    Configured<Landscape> landscape,
    Configured<MutationOperator> operator,
    boolean listed,
    long patience,
    Batch batch,
    double effortEach)
    implements Task {

  static final int LONGEST_AT = Moments.length(2);
  static final int OPTIMA_AT = LONGEST_AT + 1;

  @Override
  public double[] run(TaskContext context) {
    Landscape problem = Subject.member(landscape, context);
    Equivalents equivalents = Equivalents.under(problem.symmetries());
    MutationOperator move = operator.create();
    Optional<Neighbourhood> whole = listed ? move.neighbourhood(problem.size()) : Optional.empty();
    RandomGenerator random = context.random(landscape, operator, batch.first());
    Moments moments = new Moments(2);
    long longest = 0;
    Map<Permutation, Integer> hits = new LinkedHashMap<>();
    for (long k = 0; k < batch.count(); k++) {
      Moves moves =
          whole.isPresent()
              ? Moves.listed(whole.get(), random)
              : Moves.sampled(move, patience, random);
      Climb climb =
          Climb.from(Permutation.random(problem.size(), random), problem, moves, Long.MAX_VALUE);
      moments.add(climb.cost(), (double) climb.steps());
      longest = Math.max(longest, climb.steps());
      hits.merge(equivalents.representative(climb.end()), 1, Integer::sum);
    }

    DoubleStream.Builder result = DoubleStream.builder();
    Arrays.stream(moments.toArray()).forEach(result);
    result.add((double) longest);
    hits.forEach(
        (optimum, count) ->
            new Solution(optimum, problem.cost(optimum)).numbers().forEach(result.add(count)));
    return result.build().toArray();
  }

  @Override
  public double effort() {
    return effortEach * (double) batch.count();
  }
}
