package io.permscape.analyses.diagnosis;

import io.permscape.analyses.race.Race;
import io.permscape.analyses.race.Schedule;
import io.permscape.api.Configured;
import io.permscape.api.Search;

/**
 * The work of one diagnosis's race. It is counted in steps, never in seconds, so a diagnosis
 * repeats on any machine. The length of a run does not depend on the operators, so a further
 * operator changes no other's runs.
 *
 * @param firstRuns those that every operator makes
 * @param mostRuns those that a close contender may make
 * @param evaluations in all, for the race and for the best solution; 0 if it has but one round
 * @param unmadeRun the length of a run for the best solution whose moves are priced unmade; 0 if
 *     the usual ones do, or the evaluations are capped
 */
record Budget(Schedule schedule, int firstRuns, int mostRuns, double evaluations, long unmadeRun) {
  /** The length of a run that is judged by its final cost, for each element. */
  private static final int FULL_LENGTH = 2000;

  /** The verdicts were tested down to this length, for each element. */
  static final long TESTED_LENGTH = FULL_LENGTH / 4;

  private static final double STEPS_AT_USUAL_SIZE = 3e8;
  private static final double USUAL_SIZE = 100;

  /** Larger problems get more steps, up to this many times the usual. */
  private static final double MOST_GROWTH = 12;

  /** Five runs can show an operator to be behind at the 1% level, and four cannot. */
  private static final int FIRST_RUNS = 5;

  private static final int MOST_CONTENDING_RUNS = 24;
  private static final int RUNS_PER_OPERATOR = 12;

  /** A few operators still get the work of this many, for their duel and for the best solution. */
  private static final int FEWEST_SHARES = 10;

  /** A run on a tour needs about this many times n² moves to draw each useful one a few times. */
  private static final double UNMADE_PER_PAIR = 30;

  private static final double MOST_UNMADE = 1e8;

  /** Bounds the length times the size, since an accepted move still takes n steps. */
  private static final double MOST_UNMADE_STEPS = 2.5e11;

  private static final int SHORTEST_CAPPED = 20;
  private static final double CHECKED = 1.001;

  private static final int MOST_RUNS = 30;
  private static final int ENOUGH_RUNS = 10;
  private static final int FEWEST_RUNS = 4;
  private static final int FEWEST_MEMBERS = 5;
  private static final int FEWEST_GENERATIONS = 10;

  /**
   * Fits a race to a problem.
   *
   * @param effort that of one full evaluation
   * @param allowed the evaluations that it may make, unless its {@link #firstRound} takes more
   */
  static Budget of(
      Configured<Search> search,
      int size,
      double effort,
      int operators,
      double factor,
      double allowed) {
    double growth = Math.max(1, Math.min(MOST_GROWTH, size / USUAL_SIZE));
    double each = factor * growth * STEPS_AT_USUAL_SIZE / Race.candidateEffort(size, effort);
    if (search.create().scoredByProgress()) {
      // The first members and the checks come on top of the children.
      return byProgress(search, size, Math.min(each, 0.85 * allowed / operators), factor);
    }
    double runs = (double) RUNS_PER_OPERATOR * Math.max(FEWEST_SHARES, operators);
    long wanted = rounded(Math.min(factor * FULL_LENGTH * size, each / RUNS_PER_OPERATOR));
    long length =
        (long) Math.max(SHORTEST_CAPPED, Math.min((double) wanted, withinChecks(allowed / runs)));
    double unmade =
        Math.min(UNMADE_PER_PAIR * size * size, Math.min(MOST_UNMADE, MOST_UNMADE_STEPS / size));
    return new Budget(
        Schedule.ofEvaluations(search, Schedule.USUAL_POPULATION, length),
        FIRST_RUNS,
        MOST_CONTENDING_RUNS,
        Math.min(allowed, runs * withChecks((double) length)),
        allowed < Long.MAX_VALUE || length >= TESTED_LENGTH * size ? 0 : rounded(factor * unmade));
  }

  /** Returns the evaluations that no race of so many operators can do without. */
  double firstRound(int operators) {
    return withChecks((double) schedule.evaluations()) * firstRuns * operators;
  }

  /** Returns a task's evaluations with those that the runner may repeat as a check. */
  static double withChecks(double evaluations) {
    return 1 + Math.floor(evaluations * CHECKED);
  }

  /** Returns the evaluations that a task may plan, if so many are allowed with the checks. */
  static double withinChecks(double allowed) {
    return Math.floor((allowed - 1) / CHECKED);
  }

  /**
   * Saves first on runs, then on the population, and last on generations. Where selection is weak,
   * progress comes from the elite's line, a step a generation, and a small population loses much
   * less than a short run does.
   */
  private static Budget byProgress(
      Configured<Search> search, int size, double children, double factor) {
    int fullLength = Schedule.calibratedGeneration(size);
    int population =
        within(FEWEST_MEMBERS, children / ENOUGH_RUNS / fullLength, Schedule.USUAL_POPULATION);
    double mostRuns = Math.max(ENOUGH_RUNS, MOST_RUNS * factor);
    int runs = within(FEWEST_RUNS, children / population / fullLength, mostRuns);
    int generations = within(FEWEST_GENERATIONS, children / population / runs, fullLength);
    return new Budget(Schedule.ofGenerations(search, population, generations), runs, runs, 0, 0);
  }

  /** Returns a run's length in whole hundreds, of which a curve needs two. */
  static long rounded(double evaluations) {
    return 100L * within(2, evaluations / 100, Integer.MAX_VALUE);
  }

  private static int within(int least, double value, double most) {
    // Dividing by a count that was itself a quotient may fall a rounding error short.
    return (int) Math.max(least, Math.min(most, value + 1e-6));
  }
}
