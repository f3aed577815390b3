package io.permscape.searches;

import io.permscape.api.Extension;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.climbing.Trajectory;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Late acceptance hill climbing (Burke and Bykov, 2017): a candidate is accepted if it is no worse
 * than the current solution, or than the solution that was current some evaluations ago.
 */
@Extension(
    name = "late-acceptance",
    description = "Accepts what is no worse than the cost now, or some evaluations ago")
record LateAcceptance(
    @Param(
            description = "How many evaluations ago; auto is the budget divided by 60 n",
            defaultValue = "auto",
            emptyWord = "auto",
            min = 1,
            max = MOST_HISTORY)
        Optional<Integer> history)
    implements Search {
  static final int MOST_HISTORY = 1_000_000;

  /** The time to converge grows in step with the history: 50 suits 3,000 n evaluations. */
  private static final int EVALUATIONS_PER_ENTRY_AND_ELEMENT = 60;

  @Override
  public void search(SearchRun run, MutationOperator operator, RandomGenerator random) {
    long fitting = run.budget() / EVALUATIONS_PER_ENTRY_AND_ELEMENT / run.size();
    double[] past = new double[history.orElse((int) Math.max(1, Math.min(MOST_HISTORY, fitting)))];
    Trajectory trajectory = new Trajectory(run, Permutation.random(run.size(), random));
    Arrays.fill(past, trajectory.cost());
    for (int oldest = 0; !run.isOver(); oldest = oldest + 1 == past.length ? 0 : oldest + 1) {
      double worse = trajectory.propose(operator, random);
      trajectory.settle(worse <= 0 || Costs.change(past[oldest], trajectory.cost() + worse) <= 0);
      past[oldest] = trajectory.cost();
    }
  }
}
