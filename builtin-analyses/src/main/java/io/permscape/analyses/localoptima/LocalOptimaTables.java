package io.permscape.analyses.localoptima;

import io.permscape.analyses.Headings;
import io.permscape.analyses.Rows;
import io.permscape.analyses.localoptima.LocalOptimaFindings.Tested;
import io.permscape.analyses.optima.Solution;
import io.permscape.analyses.verdicts.Correlation;
import io.permscape.api.Table;
import java.util.List;

/** The result tables of {@code local-optima}. */
final class LocalOptimaTables {
  private LocalOptimaTables() {}

  static Table summary(List<ClimbEnds> allEnds) {
    Table.Builder table =
        Headings.table(
                "local-optima",
                "Local optima",
                "landscape",
                "operator",
                "neighbourhood",
                "starts",
                "optima",
                "seen_once",
                "best",
                "best_hits",
                "cost",
                "cost_low",
                "cost_high",
                "steps",
                "steps_low",
                "steps_high",
                "longest")
            .caption(
                "Cost and steps are means over the climbs, with 95% intervals. While many optima are"
                    + " seen only once, many more remain unseen.");
    for (ClimbEnds climbEnds : allEnds) {
      table.row(
          Rows.of(
              climbEnds.landscape(),
              climbEnds.operator(),
              climbEnds.climbSet().listed() ? "listed" : "sampled",
              climbEnds.starts(),
              climbEnds.optima().size(),
              climbEnds.seenOnce(),
              climbEnds.bestCost(),
              climbEnds.bestHits(),
              climbEnds.cost(),
              climbEnds.steps(),
              climbEnds.longest()));
    }
    return table.build();
  }

  static Table valleys(List<Tested> tests) {
    Table.Builder table =
        Headings.table(
                "big-valley",
                "Big valley test with 95% intervals",
                "landscape",
                "operator",
                "metric",
                "correlation",
                "low",
                "high",
                "optima")
            .detail();
    for (Tested tested : tests) {
      for (Correlation slope : tested.slopes()) {
        table.row(
            Rows.of(
                tested.climbEnds().landscape(),
                tested.climbEnds().operator(),
                slope.metric(),
                slope.interval(),
                tested.valley().tested().size()));
      }
    }
    return table.build();
  }

  static Table optima(List<ClimbEnds> allEnds) {
    Table.Builder table =
        Headings.table(
                "optima",
                "The distinct optima",
                "landscape",
                "operator",
                "cost",
                "hits",
                "permutation",
                "climb_end")
            .detail();
    for (ClimbEnds climbEnds : allEnds) {
      for (ClimbEnds.Optimum optimum : climbEnds.optima()) {
        table.row(
            climbEnds.landscape(),
            climbEnds.operator(),
            optimum.solution().cost(),
            optimum.hits(),
            Solution.text(optimum.solution().permutation()),
            Solution.text(optimum.end()));
      }
    }
    return table.build();
  }
}
