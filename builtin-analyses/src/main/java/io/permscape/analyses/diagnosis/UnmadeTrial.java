package io.permscape.analyses.diagnosis;

import io.permscape.analyses.race.Race;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.Move;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.SearchRun;
import java.util.SplittableRandom;

/** Watches a short run, to learn whether a search prices all of an operator's moves unmade. */
final class UnmadeTrial implements Landscape {
  private static final int EVALUATIONS = 100;

  private final Landscape problem;
  private int unmade;

  private UnmadeTrial(Landscape problem) {
    this.problem = problem;
  }

  static boolean passes(Race race, Configured<MutationOperator> operator) {
    UnmadeTrial trial = new UnmadeTrial(race.subject().problem());
    SearchRun run = new SearchRun(trial, race.schedule().population(), EVALUATIONS);
    race.schedule().search().create().search(run, operator.create(), new SplittableRandom(0));
    // Only the start is evaluated in full.
    return trial.unmade == EVALUATIONS - 1;
  }

  @Override
  public int size() {
    return problem.size();
  }

  @Override
  public double cost(Permutation p) {
    return problem.cost(p);
  }

  @Override
  public double costOf(Permutation parent, Move move, double before) {
    double cost = problem.costOf(parent, move, before);
    unmade += Double.isNaN(cost) ? 0 : 1;
    return cost;
  }
}
