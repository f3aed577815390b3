package io.permscape.analyses.diagnosis;

import io.permscape.analyses.race.Curve;
import io.permscape.analyses.race.Race;
import io.permscape.analyses.race.RaceResult;
import io.permscape.analyses.race.Ranking;
import io.permscape.analyses.race.Run;
import io.permscape.api.Configured;
import io.permscape.api.MutationOperator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A race in rounds. Operators that are clearly behind make no more runs, the others make twice as
 * many in each round, and what is left of the budget goes to long runs of the winner. An operator
 * comes back if a new leader is no longer clearly ahead of it.
 *
 * <p>Runs in which many operators solve the problem tell nothing apart, so such a race starts again
 * with shorter ones.
 */
final class Heats {
  /** Stricter than a verdict's level, since each operator is tested again in every round. */
  private static final double CLEARLY_BEHIND = 0.01;

  /** More operators than this that tie for the lead, and over a third of all, make a race easy. */
  private static final int MOST_TIED = 2;

  private static final int SHORTENING = 4;
  private static final double KEPT_FOR_THE_BEST_SOLUTION = 0.2;
  private static final int LONG_RUNS = 4;
  private static final int UNMADE_RUNS = 2;
  private static final double UNMADE_STEPS = 50;

  /** A long run is at most as long as this many of the race's. */
  private static final int LONGEST = 30;

  private final Budget budget;
  private final List<Curve> outsideTheRace = new ArrayList<>();
  private Race race;
  private List<Curve> curves = List.of();
  private List<Run> round = List.of();
  private boolean decided;
  private int target;
  private double left;

  Heats(Race race, Budget budget) {
    this.race = race;
    this.budget = budget;
    left = budget.evaluations();
    round = start();
  }

  private List<Run> start() {
    curves =
        race.operators().stream().map(one -> new Curve(one.label(), new ArrayList<>())).toList();
    target = budget.firstRuns();
    return toppingUp(curves);
  }

  /** Returns the runs to make next: none when all is done. */
  List<Run> round() {
    return round;
  }

  /** Takes the results of the round, and plans the next. */
  void advance(List<double[]> results) {
    for (int i = 0; i < results.size(); i++) {
      String operator = round.get(i).operator().label();
      if (decided) {
        outsideTheRace.add(new Curve(operator, List.of(results.get(i))));
      } else {
        curveOf(operator).runs().add(results.get(i));
      }
    }
    left -= price() * results.size();
    round = decided || round.isEmpty() || left <= 0 ? List.of() : next(race.ranking(curves));
  }

  private List<Run> next(Ranking ranking) {
    long shorter = Budget.rounded(length() / SHORTENING);
    if (isEasy(ranking)
        && shorter < length()
        && Budget.withChecks((double) shorter) * target * curves.size() <= left) {
      outsideTheRace.addAll(race.onFirstInstance(curves));
      race = race.withRunsOf(shorter);
      return start();
    }
    List<Curve> contenders =
        ranking.standings().stream()
            .filter(one -> one.doubt() >= CLEARLY_BEHIND || one.gap() <= 0)
            .map(one -> curveOf(one.operator()))
            .toList();
    if (contenders.size() > 1 && toppingUp(contenders).isEmpty()) {
      double spare = left - KEPT_FOR_THE_BEST_SOLUTION * budget.evaluations();
      int affordable = (int) Math.max(0, Math.min(target, spare / price() / contenders.size()));
      target = Math.min(budget.mostRuns(), target + affordable);
    }
    List<Run> runs = toppingUp(contenders);
    decided = runs.isEmpty() || price() * runs.size() > left;
    return decided ? longRuns(operatorOf(contenders.get(0))) : runs;
  }

  private boolean isEasy(Ranking ranking) {
    long tied = ranking.standings().stream().filter(one -> one.gap() == 0).count();
    return target == budget.firstRuns() && tied > Math.max(MOST_TIED, curves.size() / 3);
  }

  private List<Run> toppingUp(List<Curve> contenders) {
    return contenders.stream()
        .flatMap(curve -> race.runs(operatorOf(curve), curve.runs().size(), target).stream())
        .sorted(Run.IN_TURNS)
        .toList();
  }

  private List<Run> longRuns(Configured<MutationOperator> winner) {
    long each = (long) Math.min(Budget.withinChecks(left / LONG_RUNS), LONGEST * length());
    if (budget.unmadeRun() > each && UnmadeTrial.passes(race, winner)) {
      return IntStream.range(0, UNMADE_RUNS)
          .mapToObj(
              number ->
                  race.longRun(winner, number, budget.unmadeRun())
                      .withEffort(UNMADE_STEPS * (double) budget.unmadeRun()))
          .toList();
    }
    return IntStream.range(0, each < length() ? 0 : LONG_RUNS)
        .mapToObj(number -> race.longRun(winner, number, each))
        .toList();
  }

  private double length() {
    return (double) race.schedule().evaluations();
  }

  private double price() {
    return Budget.withChecks(length());
  }

  private Curve curveOf(String operator) {
    return curves.stream()
        .filter(curve -> curve.operator().equals(operator))
        .findAny()
        .orElseThrow();
  }

  private Configured<MutationOperator> operatorOf(Curve curve) {
    return race.operators().get(curves.indexOf(curve));
  }

  boolean shortened() {
    return race.schedule().evaluations() < budget.schedule().evaluations();
  }

  RaceResult result() {
    return RaceResult.of(race, curves, outsideTheRace);
  }
}
