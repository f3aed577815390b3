package io.permscape.toolkit.climbing;

import io.permscape.api.Landscape;
import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import java.util.random.RandomGenerator;

/**
 * The one solution that a local search holds, with a candidate to try moves on. It allocates
 * nothing after the start, and belongs to one thread.
 *
 * <pre>{@code
 * trajectory.settle(trajectory.propose(operator, random) <= 0);
 * }</pre>
 */
public final class Trajectory {
  private final Landscape landscape;
  private final double sign;
  private final MutablePermutation current;
  private final MutablePermutation candidate;
  private final Move move;
  private boolean pricesUnmade = true;
  private boolean unmade;
  private boolean candidateIsStale;
  private double cost;
  private double candidateCost;

  /** Starts at a copy of a permutation, which takes one evaluation. */
  public Trajectory(Landscape landscape, Permutation start) {
    this.landscape = landscape;
    sign = Costs.sign(landscape);
    current = start.mutableCopy();
    candidate = current.mutableCopy();
    move = new Move(start.size());
    cost = landscape.cost(current);
  }

  /** Returns a view of the current solution. */
  public Permutation current() {
    return current.readOnly();
  }

  /** Returns the cost of the current solution. */
  public double cost() {
    return cost;
  }

  /** Returns the copy of the current solution on which to make a move. */
  public MutablePermutation candidate() {
    if (candidateIsStale) {
      candidate.setTo(current);
      candidateIsStale = false;
    }
    return candidate;
  }

  /**
   * Draws a move and {@linkplain #price prices} it: unmade, if the operator and the landscape both
   * can, and otherwise on the candidate.
   */
  public double propose(MutationOperator operator, RandomGenerator random) {
    if (pricesUnmade && operator.describe(move, random)) {
      candidateCost = landscape.costOf(current, move, cost);
      unmade = !Double.isNaN(candidateCost);
      if (unmade) {
        return sign * Costs.change(cost, candidateCost);
      }
      pricesUnmade = false;
      candidate().make(move);
    } else {
      operator.mutate(candidate(), random);
    }
    return price();
  }

  /** Evaluates the candidate, and returns by how much it is worse: below zero if it is better. */
  public double price() {
    unmade = false;
    candidateCost = landscape.costAfter(candidate().edit(), cost);
    return sign * Costs.change(cost, candidateCost);
  }

  /** Takes the priced candidate as the current solution, or undoes its move. */
  public void settle(boolean accepted) {
    if (unmade) {
      if (accepted) {
        current.make(move);
        candidateIsStale = true;
        cost = candidateCost;
      }
    } else if (accepted) {
      current.setTo(candidate);
      candidate.setTo(current);
      cost = candidateCost;
    } else {
      candidate.revert();
    }
  }
}
