package io.permscape.analyses.crossover;

import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.analyses.race.Curve;
import io.permscape.analyses.race.Race;
import io.permscape.analyses.race.RaceResult;
import io.permscape.analyses.race.Run;
import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
import io.permscape.api.InputException;
import io.permscape.api.PlanContext;
import io.permscape.api.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Some crossovers and mutation alone, on one landscape.
 *
 * @param race has one operator: the mutation that all share
 */
public record CrossoverRace(Race race, List<Configured<CrossoverOperator>> crossovers, int runs) {
  /** The label of mutation alone. */
  static final String NONE = "none";

  /** Keeps the crossovers that can run on the problem, of which there must be some. */
  public static List<Configured<CrossoverOperator>> entrants(
      List<Configured<CrossoverOperator>> crossovers, Subject subject, PlanContext context) {
    if (crossovers.stream().anyMatch(one -> one.label().equals(NONE))) {
      throw InputException.inParameter(
          "crossovers",
          "the label \"none\" stands for mutation alone, which is always raced; give the crossover another label");
    }
    List<Configured<CrossoverOperator>> usable = context.usable(crossovers, subject.size());
    if (usable.isEmpty()) {
      throw InputException.inParameter(
          "crossovers",
          "no crossover is left to race on %s, of size %s; name one that can run there, such as pmx"
              .formatted(subject.label(), subject.size()));
    }
    return usable;
  }

  /**
   * Returns the rough number of steps for each evaluation that a run may make. A bit over half are
   * made, and half of those are of a crossed child, which is priced in full.
   */
  private static double effortOfOne(Subject subject) {
    double full = subject.problem().effort();
    return 0.3 * (Race.candidateEffort(subject.size(), full) + 4.0 * subject.size() + full);
  }

  /** Lists the runs of mutation alone, and then those of each crossover. */
  public List<Task> tasks() {
    return List.copyOf(allRuns());
  }

  private List<CrossoverRun> allRuns() {
    List<Run> plain = race.runs(race.operators().get(0), 0, runs);
    double effort = effortOfOne(race.subject()) * (double) race.schedule().evaluations();
    return Stream.concat(
            Stream.of(List.<Configured<CrossoverOperator>>of()), crossovers.stream().map(List::of))
        .flatMap(crossover -> plain.stream().map(run -> new CrossoverRun(run, crossover, effort)))
        .toList();
  }

  /** Judges the results of its tasks, which must be the next. */
  public RaceResult judge(Results results) {
    List<CrossoverRun> all = allRuns();
    List<Curve> curves = new ArrayList<>();
    for (int from = 0; from < all.size(); from += runs) {
      curves.add(new Curve(all.get(from).label(), results.of(all.subList(from, from + runs))));
    }
    return RaceResult.of(race, curves, List.of());
  }

  /** Returns a result for sentences and legends, in which "second choice: none" would mislead. */
  public static RaceResult inWords(RaceResult result) {
    List<Curve> curves = new ArrayList<>(result.curves());
    curves.set(0, new Curve("mutation alone", curves.get(0).runs()));
    return new RaceResult(result.race(), curves, result.race().ranking(curves), result.best());
  }
}
