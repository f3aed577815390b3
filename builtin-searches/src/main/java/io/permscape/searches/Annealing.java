package io.permscape.searches;

import io.permscape.api.Extension;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import io.permscape.toolkit.climbing.Trajectory;
import java.util.random.RandomGenerator;

/**
 * Simulated annealing: a move that is worse by d is accepted with probability exp(-d / T).
 *
 * <p>No schedule of temperatures suits all costs: a few penalties keep it too hot, and heavy tails
 * freeze it. So the schedule is for the share of worsening moves that are accepted, and T is
 * steered to follow it. The costs' unit and offset then drop out.
 */
@Extension(name = "annealing", description = "Simulated annealing that finds its own temperatures")
final class Annealing implements Search {
  private static final int STAGES = 100;

  /** The first share is this times √budget / n²: a longer run can repair more damage. */
  private static final double HEAT = 0.8;

  /** The last share would accept this many moves in the whole budget. */
  private static final double LAST_ACCEPTED = 8;

  /** An acceptance lowers T by this share, over the root of the acceptances in a whole budget. */
  private static final double GAIN = 3;

  /** A move that is worse by more temperatures than this has no chance worth a draw. */
  private static final double HOPELESS = Decay.LIMIT;

  /** Zero until the first worsening move gives the scale. */
  private double temperature;

  @Override
  public void search(SearchRun run, MutationOperator operator, RandomGenerator random) {
    Trajectory trajectory = new Trajectory(run, Permutation.random(run.size(), random));
    double budget = (double) run.budget();
    double breadth = breadth(operator, run.size());
    double first = Math.min(0.5, HEAT * Math.sqrt(budget) / run.size() / run.size() / breadth);
    double last = Math.min(first, LAST_ACCEPTED / budget / breadth);
    temperature = 0;
    for (int stage = 1; stage <= STAGES; stage++) {
      double share = first * StrictMath.pow(last / first, (double) stage / STAGES);
      double gain = Math.min(0.5, GAIN / Math.sqrt(share * budget));
      long end = run.budget() - run.budget() / STAGES * (STAGES - stage);
      while (run.used() < end && !run.isOver()) {
        double worse = trajectory.propose(operator, random);
        trajectory.settle(worse <= 0 || accepts(worse, share, gain, random));
      }
    }
  }

  /**
   * Returns the operator's listed moves over n², from 1 to n. The more there are, the longer it
   * takes to draw the one that repairs a bad move, and the fewer of those a run can afford.
   */
  private static double breadth(MutationOperator operator, int size) {
    double moves = (double) operator.neighbourhood(size).map(Neighbourhood::count).orElse(0L);
    return Math.max(1, Math.min(size, moves / size / size));
  }

  /** Decides on a worsening move, and steers by its chance, which is steadier than its fate. */
  private boolean accepts(double worse, double share, double gain, RandomGenerator random) {
    double now = temperature == 0 ? worse : temperature;
    double chance = worse < HOPELESS * now ? Decay.of(worse / now) : 0;
    temperature = now * (1 + gain * (share - chance));
    return chance > 0 && random.nextDouble() < chance;
  }
}
