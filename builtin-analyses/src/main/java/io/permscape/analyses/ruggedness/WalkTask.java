package io.permscape.analyses.ruggedness;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/** A batch of walks from uniform starts. The result is one {@link Walk} after another. */
record WalkTask(
    Configured<Landscape> landscape,
    Configured<MutationOperator> operator,
    Walk.Settings settings,
    Batch batch,
    double effortEach)
    implements Task {

  @Override
  public double[] run(TaskContext context) {
    Landscape problem = Subject.member(landscape, context);
    MutationOperator move = operator.create();
    return LongStream.range(batch.first(), batch.end())
        .mapToObj(number -> walk(problem, move, context.random(landscape, operator, number)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private double[] walk(Landscape problem, MutationOperator move, RandomGenerator random) {
    MutablePermutation here = Permutation.random(problem.size(), random).mutableCopy();
    MutablePermutation next = here.mutableCopy();
    double cost = problem.cost(here);
    Walk.Recorder recorder = new Walk.Recorder(settings, cost);
    for (int step = 0; step < settings.length(); step++) {
      next.setTo(here);
      move.mutate(next, random);
      cost = problem.costAfter(next.edit(), cost);
      recorder.stepTo(cost);
      MutablePermutation spare = here;
      here = next;
      next = spare;
    }
    return recorder.toArray();
  }

  @Override
  public double effort() {
    return effortEach * (double) batch.count();
  }
}
