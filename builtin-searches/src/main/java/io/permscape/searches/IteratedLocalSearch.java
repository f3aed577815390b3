package io.permscape.searches;

import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import io.permscape.toolkit.climbing.Climb;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.climbing.Moves;
import java.util.random.RandomGenerator;

/** Climbs, kicks the optimum by a few random moves, climbs again, and keeps what is no worse. */
@Extension(
    name = "iterated-local-search",
    description = "Climbs, kicks, climbs again, and keeps the result if it is no worse")
record IteratedLocalSearch(
    @Param(description = "Random moves in a kick", defaultValue = "4", min = 1, max = 1_000_000)
        int kick)
    implements Search {
  /** A climb evaluates its start and its end in full, besides the moves that it tries. */
  private static final int ENDS = 2;

  @Override
  public void search(SearchRun run, MutationOperator operator, RandomGenerator random) {
    Moves moves = moves(operator, run.size(), random);
    Permutation start = Permutation.random(run.size(), random);
    Permutation kept = start;
    double keptCost = Double.MAX_VALUE;
    while (!run.isOver()) {
      long tries = run.budget() - run.used() - ENDS;
      Climb climb =
          tries < 0
              ? new Climb(start, run.cost(start), 0, 0)
              : Climb.from(start, run, moves, tries);
      if (Costs.change(keptCost, climb.cost()) <= 0) {
        kept = climb.end();
        keptCost = climb.cost();
      }
      MutablePermutation kicked = kept.mutableCopy();
      for (int move = 0; move < kick; move++) {
        operator.mutate(kicked, random);
      }
      start = kicked;
    }
  }

  /** One pass through a cubic or larger neighbourhood could take the whole budget. */
  private static Moves moves(MutationOperator operator, long size, RandomGenerator random) {
    return operator
        .neighbourhood((int) size)
        .filter(all -> all.count() <= 4 * size * size)
        .map(all -> Moves.listed(all, random))
        .orElseGet(() -> Moves.sampled(operator, size * size, random));
  }
}
