package io.permscape.analyses.network;

import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.LexicographicOrder;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import io.permscape.toolkit.climbing.Costs;

/**
 * Climbs to the best neighbour while that is strictly better; of several, to the first in
 * dictionary order. Moves are made on the first of a point's equivalents, so that a climb depends
 * on the point alone, and not on how it is written.
 */
final class BestImprovement {
  private final Landscape problem;
  private final Neighbourhood moves;
  private final Equivalents equivalents;
  private final double sign;
  private final MutablePermutation child;

  BestImprovement(Landscape problem, Neighbourhood moves) {
    this.problem = problem;
    this.moves = moves;
    equivalents = Equivalents.under(problem.symmetries());
    sign = Costs.sign(problem);
    child = Permutation.identity(problem.size()).mutableCopy();
  }

  /** Returns the neighbour to which a climb moves, or the point itself at an optimum. */
  Permutation step(Permutation point) {
    double cost = problem.cost(point);
    double bestCost = cost;
    Permutation best = point;
    boolean improved = false;
    child.setTo(point);
    long count = moves.count();
    for (long move = 0; move < count; move++) {
      moves.apply(move, child);
      double after = problem.costAfter(child.edit(), cost);
      double change = sign * Costs.change(bestCost, after);
      if (change < 0 || (change == 0 && improved)) {
        Permutation neighbour = equivalents.representative(child);
        if (change < 0 || LexicographicOrder.compare(neighbour, best) < 0) {
          best = neighbour;
          bestCost = after;
          improved = true;
        }
      }
      child.revert();
    }
    return best;
  }
}
