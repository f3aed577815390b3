package io.permscape.analyses.search;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.MutationOperator;
import io.permscape.api.PlanContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The runs of some operators on one landscape, as planned. */
record Race(Problem problem, List<Configured<MutationOperator>> operators, Schedule schedule) {
  /** A member's elements, and the scratch arrays that edits of scattered positions add to it. */
  private static final double BYTES_PER_ELEMENT = 20;

  private static final double BYTES_PER_MEMBER = 250;

  /** A run's task, its result, and its rows in tables and files. */
  private static final double BYTES_PER_RUN = 2500;

  /** Enters the operators that can run on the problem, of which there must be some. */
  static Race of(
      Problem problem,
      List<Configured<MutationOperator>> operators,
      Schedule schedule,
      PlanContext context) {
    List<Configured<MutationOperator>> usable = context.usable(operators, problem.size());
    if (usable.isEmpty()) {
      throw InputException.inParameter(
          "operators",
          "no operator is left to race on %s, of size %s; name one that can run there, such as swap"
              .formatted(problem.label(), problem.size()));
    }
    return new Race(problem, usable, schedule);
  }

  /**
   * Refuses races that Java's heap cannot hold, before any task is listed.
   *
   * @param populationParameter is blamed for a population that is too large
   * @param runsParameter is blamed for too many runs
   */
  static void requireMemory(List<Race> races, String populationParameter, String runsParameter) {
    double runs = 0;
    for (Race race : races) {
      int population = race.schedule.population();
      int size = race.problem.size();
      requireMemory(
          race.populationBytes(),
          populationParameter,
          "a population of " + population + " permutations of " + size + " elements");
      runs += (double) race.operators.size() * race.schedule.runs();
    }
    requireMemory(
        runs * BYTES_PER_RUN, runsParameter, "keeping the results of " + (long) runs + " runs");
  }

  private static void requireMemory(double bytes, String parameter, String what) {
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw InputException.inParameter(
          parameter,
          String.format(
              Locale.ROOT,
              "%s needs about %,.0f MB, but Java's heap is %,.0f MB; ask for less, or raise -Xmx",
              what,
              bytes / 1e6,
              heap / 1e6));
    }
  }

  /** Lists the runs of all the races, in the order in which {@link RaceResult#of} reads them. */
  static List<Run> runs(List<Race> races) {
    List<Run> runs = new ArrayList<>();
    for (Race race : races) {
      int population = race.schedule.population();
      List<Integer> checkpoints = race.checkpoints();
      double effort = race.problem.childEffort() * population * race.schedule.generations();
      for (Configured<MutationOperator> operator : race.operators) {
        for (int number = 0; number < race.schedule.runs(); number++) {
          runs.add(
              new Run(
                  race.problem.landscape(),
                  operator,
                  number,
                  population,
                  checkpoints,
                  effort,
                  race.populationBytes()));
        }
      }
    }
    return runs;
  }

  private double populationBytes() {
    return schedule.population() * (BYTES_PER_MEMBER + BYTES_PER_ELEMENT * problem.size());
  }

  List<Integer> checkpoints() {
    return schedule.checkpoints(problem.size());
  }

  int scoredGeneration() {
    return schedule.scoredGeneration(problem.size());
  }
}
