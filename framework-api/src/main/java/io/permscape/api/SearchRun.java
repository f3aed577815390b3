package io.permscape.api;

import java.util.Arrays;
import java.util.Set;

/**
 * A problem as a {@link Search} sees it, with a budget. Lower is always better here: the values of
 * a maximised problem are negated. Each call of {@link #cost}, {@link #costAfter} or {@link
 * #costOf} is one evaluation. It belongs to one thread.
 *
 * <p>An analysis makes one for each run, and reads the outcome from it:
 *
 * <pre>{@code
 * SearchRun run = new SearchRun(problem, 100, 1_000, 10_000);
 * search.create().search(run, operator.create(), random);
 * double[] after1000And10000 = run.curve();
 * }</pre>
 */
public final class SearchRun implements Landscape {
  private final Landscape problem;
  private final int population;
  private final long[] checkpoints;
  private final long budget;
  private final double sign;
  private final double optimum;
  private final double[] curve;
  private final MutablePermutation best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private long used;
  private int passed;

  /**
   * Starts a run.
   *
   * @param population the members that a search with a population should have, at least 2
   * @param checkpoints the rising numbers of evaluations, from 1 up, after which the best cost is
   *     recorded; the last is the budget
   */
  public SearchRun(Landscape problem, int population, long... checkpoints) {
    this.checkpoints = checkpoints.clone();
    long last = 0;
    boolean rising = checkpoints.length > 0;
    for (long checkpoint : checkpoints) {
      rising &= checkpoint > last;
      last = checkpoint;
    }
    if (!rising || population < 2) {
      throw new IllegalArgumentException(
          "a run takes a population from 2 and checkpoints that rise from 1, not %s and %s"
              .formatted(population, Arrays.toString(checkpoints)));
    }
    this.problem = problem;
    this.population = population;
    budget = last;
    sign = problem.maximised() ? -1 : 1;
    optimum = sign * problem.optimalCost().orElse(sign * Double.NEGATIVE_INFINITY);
    curve = new double[checkpoints.length];
    best = Permutation.identity(problem.size()).mutableCopy();
  }

  /** Tells whether the budget is spent, or a proven optimum has been reached. */
  public boolean isOver() {
    return used == budget || bestCost <= optimum;
  }

  /** Returns the evaluations allowed in all. */
  public long budget() {
    return budget;
  }

  /** Returns the evaluations made so far, with any that were forgone. */
  public long used() {
    return used;
  }

  /**
   * Gives up evaluations until so many count as used, or all do. A generation that needed fewer
   * than {@link Search#evaluationsBy} allows can so end where the next one's count begins.
   */
  public void forgoUntil(long evaluations) {
    used = Math.max(used, Math.min(budget, evaluations));
  }

  /** Returns the members that the analysis asks of a search with a population. */
  public int population() {
    return population;
  }

  @Override
  public int size() {
    return best.size();
  }

  /**
   * Evaluates a permutation.
   *
   * @throws IllegalStateException if the budget is spent
   */
  @Override
  public double cost(Permutation p) {
    if (p.size() != size()) {
      throw new IllegalArgumentException(p + " does not have the run's size, " + size());
    }
    spend();
    return met(p, sign * problem.cost(p));
  }

  /**
   * Evaluates a child from its edit, which is often much faster.
   *
   * @param before the cost that this run gave for {@code edit.before()}
   * @throws IllegalStateException if the budget is spent
   */
  @Override
  public double costAfter(Edit edit, double before) {
    spend();
    return met(edit.after(), sign * problem.costAfter(edit, sign * before));
  }

  /**
   * Evaluates a move without making it. NaN, from a problem that cannot, is no evaluation.
   *
   * @param before the cost that this run gave for the parent
   * @throws IllegalStateException if the budget is spent
   */
  @Override
  public double costOf(Permutation parent, Move move, double before) {
    double cost = sign * problem.costOf(parent, move, sign * before);
    if (!Double.isNaN(cost)) {
      spend();
      if (cost < bestCost) {
        improve(parent, cost);
        best.make(move);
      }
    }
    return cost;
  }

  private void spend() {
    if (used == budget) {
      throw new IllegalStateException(
          "its budget of " + budget + " evaluations is spent; ask isOver() before each one");
    }
    used++;
  }

  private double met(Permutation p, double cost) {
    if (cost < bestCost) {
      improve(p, cost);
    }
    return cost;
  }

  /** The curve is filled in only here, so that an ordinary evaluation pays nothing for it. */
  private void improve(Permutation p, double cost) {
    while (checkpoints[passed] < used) {
      curve[passed++] = bestCost;
    }
    bestCost = cost;
    if (p.elements != best.elements) {
      best.setTo(p);
    }
  }

  @Override
  public Set<Symmetry> symmetries() {
    return problem.symmetries();
  }

  @Override
  public double effort() {
    return problem.effort();
  }

  /** Returns a view of the best permutation so far, which changes as better ones are evaluated. */
  public Permutation best() {
    return best.readOnly();
  }

  /** Returns the cost that this run gave for {@link #best}, or infinity before any evaluation. */
  public double bestCost() {
    return bestCost;
  }

  /**
   * Returns the best value at each checkpoint, with the problem's own sign. Checkpoints that were
   * not reached have the best so far.
   */
  public double[] curve() {
    double[] values = new double[curve.length];
    // The sum turns -0.0 into 0.0.
    Arrays.setAll(values, i -> sign * (i < passed ? curve[i] : bestCost) + 0.0);
    return values;
  }
}
