package io.permscape.analyses.race;

import io.permscape.analyses.Subject;
import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.MutationOperator;
import io.permscape.api.PlanContext;
import io.permscape.toolkit.climbing.Costs;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Some operators on one landscape, in one search.
 *
 * @param family whether each run number has an instance of its own
 * @param entrant the word for what is compared: an operator, or a crossover
 */
public record Race(
    Subject subject,
    boolean family,
    List<Configured<MutationOperator>> operators,
    Schedule schedule,
    String entrant) {
  /** A member's elements, and the scratch arrays that edits of scattered positions add to it. */
  private static final double BYTES_PER_ELEMENT = 20;

  private static final double BYTES_PER_MEMBER = 250;

  /** A run's task, its curve, and its rows in tables and files; its solution comes on top. */
  private static final double BYTES_PER_RUN = 2500;

  /** Enters the operators that can run on the problem, of which there must be some. */
  public static Race of(
      Subject subject,
      List<Configured<MutationOperator>> operators,
      Schedule schedule,
      PlanContext context) {
    List<Configured<MutationOperator>> usable = context.usable(operators, subject.size());
    if (usable.isEmpty()) {
      throw InputException.inParameter(
          "operators",
          "no operator is left to race on %s, of size %s; name one that can run there, such as swap"
              .formatted(subject.label(), subject.size()));
    }
    return new Race(subject, subject.isFamily(context), usable, schedule, "operator");
  }

  /** Returns the same race with runs of another length. */
  public Race withRunsOf(long evaluations) {
    return new Race(
        subject,
        family,
        operators,
        Schedule.ofEvaluations(schedule.search(), schedule.population(), evaluations),
        entrant);
  }

  /** Returns the race on the same problem in which crossovers share one mutation. */
  public Race ofCrossovers(Configured<MutationOperator> mutation, Schedule runs) {
    return new Race(subject, family, List.of(mutation), runs, "crossover");
  }

  /** Returns the rough number of steps to select, copy, mutate and price one candidate. */
  public static double candidateEffort(int size, double evaluationEffort) {
    return 20 + 0.3 * size + 0.4 * evaluationEffort;
  }

  /** Refuses a population that Java's heap cannot hold, and blames a parameter for it. */
  public void requirePopulationFits(String parameter) {
    requireMemory(
        populationBytes(),
        parameter,
        "a population of %s permutations of %s elements"
            .formatted(schedule.population(), subject.size()));
  }

  /** Refuses more runs of each operator than the heap can keep the results of. */
  public static void requireResultsFit(List<Race> races, long runsEach, String parameter) {
    double runs = 0;
    double bytes = 0;
    for (Race race : races) {
      double own = (double) race.operators.size() * runsEach;
      runs += own;
      bytes += own * (BYTES_PER_RUN + (double) Double.BYTES * race.subject.size());
    }
    requireMemory(bytes, parameter, "keeping the results of " + (long) runs + " runs");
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

  /** Lists an operator's runs with the numbers in a range. */
  public List<Run> runs(Configured<MutationOperator> operator, int from, int to) {
    List<Long> checkpoints = schedule.evaluationsAt(checkpoints());
    return IntStream.range(from, to)
        .mapToObj(number -> run(operator, "run", number, number, checkpoints))
        .toList();
  }

  /** Returns a run outside the race, for a good solution of the first instance. */
  public Run longRun(Configured<MutationOperator> operator, int number, long evaluations) {
    return run(operator, "best", number, 0, List.of(evaluations));
  }

  private Run run(
      Configured<MutationOperator> operator,
      String stream,
      int number,
      int instance,
      List<Long> checkpoints) {
    double evaluations = (double) checkpoints.get(checkpoints.size() - 1);
    return new Run(
        subject.landscape(),
        operator,
        schedule.search(),
        stream,
        number,
        instance,
        schedule.population(),
        checkpoints,
        evaluations * candidateEffort(subject.size(), subject.problem().effort()),
        populationBytes());
  }

  private double populationBytes() {
    return schedule.population() * (BYTES_PER_MEMBER + BYTES_PER_ELEMENT * subject.size());
  }

  /** Returns the generations after which the best cost is recorded. */
  public List<Integer> checkpoints() {
    return schedule.checkpoints(subject.size());
  }

  /** Returns the places among the checkpoints of those that tables list, up to a generation. */
  List<Integer> tabledUpTo(int generation) {
    List<Integer> all = checkpoints();
    return schedule.tabled(subject.size()).stream()
        .filter(tabled -> tabled <= generation)
        .map(all::indexOf)
        .toList();
  }

  int scoredGeneration() {
    return schedule.scoredGeneration(subject.size());
  }

  /** Keeps the runs that searched the first instance. */
  public List<Curve> onFirstInstance(List<Curve> curves) {
    return curves.stream().map(curve -> family ? curve.first(1) : curve).toList();
  }

  /** Ranks the operators by the runs made so far. */
  public Ranking ranking(List<Curve> curves) {
    return rankingAt(scoredGeneration(), curves);
  }

  Ranking rankingAt(int generation, List<Curve> curves) {
    return Ranking.of(
        curves,
        tabledUpTo(generation),
        new Ranking.Rules(Costs.sign(subject.problem()), schedule.byProgress(), family));
  }
}
