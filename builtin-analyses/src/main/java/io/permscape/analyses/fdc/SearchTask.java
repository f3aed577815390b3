package io.permscape.analyses.fdc;

import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import io.permscape.api.PlanContext;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Climb;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.climbing.Moves;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of iterated local search, which gives the best {@link Solution} that it met. It climbs
 * over the moves of all its operators at once, since the problem's class is not known.
 *
 * @param tries the moves to price in all
 */
record SearchTask(
    Configured<Landscape> landscape,
    List<Configured<MutationOperator>> operators,
    int number,
    long tries,
    double effort)
    implements Task {

  private static final int RUNS = 2;
  private static final int MOVES_IN_A_KICK = 4;
  private static final double USUAL_EFFORT = 1e9;
  private static final double MOST_EFFORT = 2e10;

  /** Returns runs of about a second, or longer where one climb needs it. */
  static List<SearchTask> on(Subject subject, PlanContext context) {
    List<Configured<MutationOperator>> operators =
        Stream.of("swap", "insertion", "reversal")
            .flatMap(name -> context.select(MutationOperator.class, name).stream())
            .toList();
    double each = subject.moveEffort();
    double pairs = (double) subject.size() * subject.size();
    double oneClimb = Math.min(20 * pairs, MOST_EFFORT / each);
    long tries = (long) Math.min(4000 * pairs, Math.max(USUAL_EFFORT / each, oneClimb));
    return IntStream.range(0, RUNS)
        .mapToObj(
            run ->
                new SearchTask(subject.landscape(), operators, run, tries, (double) tries * each))
        .toList();
  }

  @Override
  public double[] run(TaskContext context) {
    Landscape problem = Subject.member(landscape, context);
    RandomGenerator random = context.random("search", landscape, number);
    Neighbourhood all =
        new Union(
            operators.stream()
                .flatMap(operator -> operator.create().neighbourhood(problem.size()).stream())
                .toList());
    Moves moves = Moves.listed(all, random);
    Climb best = Climb.from(Permutation.random(problem.size(), random), problem, moves, tries);
    for (long left = tries - best.tries(); left > 0 && all.count() > 0; ) {
      MutablePermutation kicked = best.end().mutableCopy();
      for (int k = 0; k < MOVES_IN_A_KICK; k++) {
        all.apply(random.nextLong(all.count()), kicked);
      }
      Climb climb = Climb.from(kicked, problem, moves, left);
      left -= climb.tries();
      if (Costs.sign(problem) * Costs.change(best.cost(), climb.cost()) <= 0) {
        best = climb;
      }
    }
    return new Solution(best.end(), best.cost()).numbers().toArray();
  }

  private record Union(List<Neighbourhood> parts) implements Neighbourhood {
    @Override
    public long count() {
      return parts.stream().mapToLong(Neighbourhood::count).sum();
    }

    @Override
    public void apply(long move, MutablePermutation p) {
      int part = 0;
      for (; move >= parts.get(part).count(); part++) {
        move -= parts.get(part).count();
      }
      parts.get(part).apply(move, p);
    }
  }
}
