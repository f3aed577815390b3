package io.permscape.analyses.diagnosis;

import io.permscape.analyses.Subject;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Trajectory;
import io.permscape.toolkit.statistics.Moments;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Makes one good solution by a short descent, and gives the moments of {@link Pairs} around it.
 *
 * @param moves those of the descent
 * @param rounds the children of each operator
 */
record ProfileTask(Pairs.Design design, int number, long moves, int rounds, double effort)
    implements Task {
  private static final int SOLUTIONS = 20;
  private static final int MOVES_PER_ELEMENT = 10;

  /** With eleven operators this makes 550 children. */
  private static final int ROUNDS = 50;

  /**
   * The first of the paper's operators make small moves, and the others would waste the descent.
   */
  private static final int DESCENDING_OPERATORS = 7;

  /**
   * A problem that would take more steps than this gets fewer solutions, down to two, and then
   * shorter descents.
   */
  private static final double MOST_EFFORT = 2e10;

  /** Plans as many solutions as the allowed evaluations pay for, which may be none. */
  static List<ProfileTask> of(Subject subject, Pairs.Design design, double allowed) {
    long moves =
        (long)
            Math.min(
                (double) MOVES_PER_ELEMENT * subject.size(),
                MOST_EFFORT / 2 / subject.moveEffort());
    double effort =
        (double) moves * subject.moveEffort()
            + Pairs.effort(subject) * ROUNDS * design.operators().size();
    return IntStream.range(0, (int) Math.max(2, Math.min(SOLUTIONS, MOST_EFFORT / effort)))
        .mapToObj(number -> new ProfileTask(design, number, moves, ROUNDS, effort))
        .takeWhile(task -> (task.number + 1) * task.evaluations() <= allowed)
        .toList();
  }

  double evaluations() {
    return Budget.withChecks(1.0 + moves + (double) rounds * design.operators().size());
  }

  @Override
  public double[] run(TaskContext context) {
    Pairs pairs = new Pairs(design, context);
    RandomGenerator random = context.random("profile", design.landscape(), number);
    Trajectory descent =
        new Trajectory(pairs.problem, Permutation.random(pairs.problem.size(), random));
    int choices = Math.min(DESCENDING_OPERATORS, pairs.operators.size());
    for (long move = 0; move < moves; move++) {
      pairs.operators.get(random.nextInt(choices)).mutate(descent.candidate(), random);
      descent.settle(descent.price() <= 0);
    }
    Moments moments = new Moments(Pairs.VARIABLES);
    for (int pair = 0; pair < rounds * pairs.operators.size(); pair++) {
      pairs.add(descent.current(), descent.cost(), pair, random, moments);
    }
    return moments.toArray();
  }
}
