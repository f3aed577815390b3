package io.permscape.analyses.fdc;

import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.LexicographicOrder;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import io.permscape.toolkit.climbing.Costs;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * Stands between a search and its problem, and keeps the distinct solutions that tie for the best
 * cost evaluated. It belongs to one thread.
 */
final class TiedBest implements Landscape {
  private final Landscape problem;
  private final Equivalents equivalents;
  private final double sign;
  private final int most;

  /**
   * Keeping the first in a scrambled order samples a large plateau evenly, and not its entrance.
   */
  private final TreeSet<Permutation> ties =
      new TreeSet<>(
          Comparator.comparingLong((Permutation p) -> new SplittableRandom(p.hashCode()).nextLong())
              .thenComparing(LexicographicOrder::compare));

  private double best;

  TiedBest(Landscape problem, int most) {
    this.problem = problem;
    this.most = most;
    equivalents = Equivalents.under(problem.symmetries());
    sign = Costs.sign(problem);
  }

  /** Returns those kept, each as the first of its equivalents. */
  List<Solution> solutions() {
    return ties.stream().map(p -> new Solution(p, problem.cost(p))).toList();
  }

  private double met(Permutation p, double cost) {
    double change = ties.isEmpty() ? -1 : sign * Costs.change(best, cost);
    if (change < 0) {
      best = cost;
      ties.clear();
    }
    if (change <= 0 && ties.add(equivalents.representative(p)) && ties.size() > most) {
      ties.pollLast();
    }
    return cost;
  }

  @Override
  public double cost(Permutation p) {
    return met(p, problem.cost(p));
  }

  @Override
  public double costAfter(Edit edit, double before) {
    return met(edit.after(), problem.costAfter(edit, before));
  }

  @Override
  public int size() {
    return problem.size();
  }

  @Override
  public boolean maximised() {
    return problem.maximised();
  }

  @Override
  public Set<Symmetry> symmetries() {
    return problem.symmetries();
  }

  @Override
  public double effort() {
    return problem.effort();
  }
}
