package io.permscape.toolkit.climbing;

import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;

/**
 * The one solution that a local search holds, with a candidate to try moves on. It allocates
 * nothing after the start, and belongs to one thread.
 *
 * <pre>{@code
 * operator.mutate(trajectory.candidate(), random);
 * trajectory.settle(trajectory.price() <= 0);
 * }</pre>
 */
public final class Trajectory {
  private final Landscape landscape;
  private final double sign;
  private final MutablePermutation current;
  private final MutablePermutation candidate;
  private double cost;
  private double candidateCost;

  /** Starts at a copy of a permutation, which takes one evaluation. */
  public Trajectory(Landscape landscape, Permutation start) {
    this.landscape = landscape;
    sign = Costs.sign(landscape);
    current = start.mutableCopy();
    candidate = current.mutableCopy();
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
    return candidate;
  }

  /** Evaluates the candidate, and returns by how much it is worse: below zero if it is better. */
  public double price() {
    candidateCost = landscape.costAfter(candidate.edit(), cost);
    return sign * Costs.change(cost, candidateCost);
  }

  /** Takes the priced candidate as the current solution, or undoes its move. */
  public void settle(boolean accepted) {
    if (accepted) {
      current.setTo(candidate);
      candidate.setTo(current);
      cost = candidateCost;
    } else {
      candidate.revert();
    }
  }
}
