package io.permscape.analyses.search;

/**
 * Fits a race to a problem. It counts steps, never seconds, so a diagnosis repeats on any machine;
 * and it counts them for each operator, so a further operator changes no other's runs.
 */
final class Budget {
  private static final double STEPS_AT_USUAL_SIZE = 3e8;
  private static final double USUAL_SIZE = 100;

  /** Larger problems get more steps, up to this many times the usual. */
  private static final double MOST_GROWTH = 12;

  private static final int MOST_RUNS = 30;
  private static final int ENOUGH_RUNS = 10;
  private static final int FEWEST_RUNS = 4;
  private static final int FEWEST_MEMBERS = 5;
  private static final int FEWEST_GENERATIONS = 10;

  /** The population for which the verdicts are calibrated. */
  static final int FULL_POPULATION = 100;

  private Budget() {}

  /**
   * Saves first on runs, then on the population, and last on generations. Selection in this
   * algorithm is weak, so its progress comes from the elite's line, a step a generation, and a
   * small population loses much less than a short run does.
   */
  static Schedule schedule(Problem problem, double factor) {
    double growth = Math.max(1, Math.min(MOST_GROWTH, problem.size() / USUAL_SIZE));
    double children = factor * growth * STEPS_AT_USUAL_SIZE / problem.childEffort();
    int fullLength = Schedule.calibratedGeneration(problem.size());
    int population = within(FEWEST_MEMBERS, children / ENOUGH_RUNS / fullLength, FULL_POPULATION);
    double mostRuns = Math.max(ENOUGH_RUNS, MOST_RUNS * factor);
    int runs = within(FEWEST_RUNS, children / population / fullLength, mostRuns);
    int generations = within(FEWEST_GENERATIONS, children / population / runs, fullLength);
    return new Schedule(runs, generations, population);
  }

  private static int within(int least, double value, double most) {
    // Dividing by a count that was itself a quotient may fall a rounding error short.
    return (int) Math.max(least, Math.min(most, value + 1e-6));
  }
}
