package io.permscape.toolkit.climbing;

import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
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
    double sign = Costs.sign(landscape);
    MutablePermutation current = start.mutableCopy();
    MutablePermutation child = current.mutableCopy();
    double cost = landscape.cost(current);
    long patience = moves.patience();
    long steps = 0;
    long tries = 0;
    for (long failed = 0; failed < patience && tries < mostTries; tries++) {
      moves.next(child);
      double after = landscape.costAfter(child.edit(), cost);
      if (sign * Costs.change(cost, after) < 0) {
        current.setTo(child);
        child.setTo(current);
        cost = after;
        steps++;
        failed = 0;
      } else {
        child.revert();
        failed++;
      }
    }
    return new Climb(current.snapshot(), landscape.cost(current), steps, tries);
  }
}
