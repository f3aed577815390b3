package io.permscape.analyses.network;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.analyses.network.OptimaNetwork.Improvement;
import io.permscape.analyses.optima.ClimbRule;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Climb;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.climbing.Moves;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * A batch of runs of iterated local search. The result holds the optima that each accepted, one
 * after another, as {@link OptimaGraph} reads.
 */
record RunsTask(
    Configured<Landscape> landscape,
    Configured<MutationOperator> operator,
    RunRules settings,
    Batch batch,
    double effortEach)
    implements Task {
  private static final double TASK_EFFORT = 3e8;

  /** How a run climbs and escapes, and the escapes in a row without improvement that end it. */
  record RunRules(ClimbRule rule, Improvement improvement, int escape, int patience) {
    boolean takesTheBest() {
      return rule.listed() && improvement == Improvement.BEST;
    }
  }

  static List<RunsTask> of(
      Subject subject, Configured<MutationOperator> operator, RunRules settings, int runs) {
    // The larger the problem, the more often an improvement starts the count again.
    double escapes = settings.patience() * (1 + subject.size() / 30.0);
    double passes =
        settings.takesTheBest()
            ? subject.size() + escapes * (1 + Math.min(settings.escape(), subject.size()))
            : 3 * escapes;
    double effort = 2000 + passes * (double) settings.rule().patience() * subject.moveEffort();
    return Batch.split(runs, (long) (TASK_EFFORT / effort)).stream()
        .map(batch -> new RunsTask(subject.landscape(), operator, settings, batch, effort))
        .toList();
  }

  @Override
  public double[] run(TaskContext context) {
    Landscape problem = Subject.member(landscape, context);
    MutationOperator move = operator.create();
    DoubleStream.Builder result = DoubleStream.builder();
    int written = 0;
    for (long number = batch.first(); number < batch.end(); number++) {
      written = search(problem, move, context.random(landscape, operator, number), written, result);
    }
    return result.build().toArray();
  }

  /** Writes the optima of one run after so many others, and returns how many there then are. */
  private int search(
      Landscape problem,
      MutationOperator move,
      RandomGenerator random,
      int before,
      DoubleStream.Builder result) {
    Equivalents equivalents = Equivalents.under(problem.symmetries());
    UnaryOperator<Permutation> advance = advance(problem, move, random);
    Permutation start = equivalents.representative(Permutation.random(problem.size(), random));
    Solution here = climb(problem, start, advance, Set.of());
    int number = before;
    Map<Integer, Long> escapes = new TreeMap<>();
    for (int failures = 0; failures < settings.patience(); ) {
      MutablePermutation kicked = here.permutation().mutableCopy();
      for (int k = 0; k < settings.escape(); k++) {
        move.mutate(kicked, random);
        kicked.setTo(equivalents.representative(kicked));
      }
      Solution there = climb(problem, kicked.snapshot(), advance, Set.of(here.permutation()));
      double change = Costs.sign(problem) * Costs.change(here.cost(), there.cost());
      failures = change < 0 ? 0 : failures + 1;
      if (there.permutation().equals(here.permutation())) {
        escapes.merge(number, 1L, Long::sum);
      } else if (change <= 0) {
        escapes.put(number + 1, 1L);
        OptimaGraph.write(here, number == before ? 1 : 0, 0, escapes, result);
        escapes.clear();
        here = there;
        number++;
      }
    }
    OptimaGraph.write(here, number == before ? 1 : 0, 1, escapes, result);
    return number + 1;
  }

  /** Returns what takes a point to a better one, and leaves an optimum as it is. */
  private UnaryOperator<Permutation> advance(
      Landscape problem, MutationOperator move, RandomGenerator random) {
    if (settings.takesTheBest()) {
      return new BestImprovement(problem, move.neighbourhood(problem.size()).orElseThrow())::step;
    }
    Equivalents equivalents = Equivalents.under(problem.symmetries());
    Supplier<Moves> moves = settings.rule().moves(move, problem.size(), random);
    return point ->
        equivalents.representative(Climb.from(point, problem, moves.get(), Long.MAX_VALUE).end());
  }

  /** Most escapes fall back to where they began, which need not be proven an optimum again. */
  private static Solution climb(
      Landscape problem,
      Permutation start,
      UnaryOperator<Permutation> advance,
      Set<Permutation> knownOptima) {
    double sign = Costs.sign(problem);
    Solution here = new Solution(start, problem.cost(start));
    while (!knownOptima.contains(here.permutation())) {
      Permutation next = advance.apply(here.permutation());
      // Priced in full, so that the rounding errors of priced edits cannot lead round in a circle.
      double cost = problem.cost(next);
      if (sign * Costs.change(here.cost(), cost) >= 0) {
        break;
      }
      here = new Solution(next, cost);
    }
    return here;
  }

  @Override
  public double effort() {
    return effortEach * (double) batch.count();
  }
}
