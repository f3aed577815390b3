package io.permscape.toolkit.climbing;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;

/**
 * A first-improvement hill climb that has ended.
 *
 * @param steps the moves that improved the cost
 * @param tries all moves that were priced
 */
public record Climb(Permutation end, double cost, long steps, long tries) {
  /** Climbs until the moves' patience runs out, or until that many have been tried. */
  public static Climb from(Permutation start, Landscape landscape, Moves moves, long mostTries) {
    Trajectory trajectory = new Trajectory(landscape, start);
    long patience = moves.patience();
    long steps = 0;
    long tries = 0;
    for (long failed = 0; failed < patience && tries < mostTries; tries++) {
      moves.next(trajectory.candidate());
      boolean better = trajectory.price() < 0;
      trajectory.settle(better);
      steps += better ? 1 : 0;
      failed = better ? 0 : failed + 1;
    }
    Permutation end = trajectory.current().snapshot();
    return new Climb(end, landscape.cost(end), steps, tries);
  }
}
