package io.permscape.analyses.localoptima;

import io.permscape.analyses.Rows;
import io.permscape.analyses.localoptima.LocalOptimaFindings.Tested;
import io.permscape.analyses.optima.Solution;
import io.permscape.analyses.verdicts.Correlation;
import io.permscape.api.Table;
import java.util.List;

/** The result tables of {@code local-optima}. */
final class LocalOptimaTables {
  private LocalOptimaTables() {}

  static Table summary(List<Census> censuses) {
    Table.Builder table =
        Table.builder(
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
    for (Census census : censuses) {
      table.row(
          Rows.of(
              census.landscape(),
              census.operator(),
              census.expedition().listed() ? "listed" : "sampled",
              census.starts(),
              census.optima().size(),
              census.seenOnce(),
              census.bestCost(),
              census.bestHits(),
              census.cost(),
              census.steps(),
              census.longest()));
    }
    return table.build();
  }

  static Table valleys(List<Tested> tests) {
    Table.Builder table =
        Table.builder(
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
                tested.census().landscape(),
                tested.census().operator(),
                slope.metric(),
                slope.interval(),
                tested.valley().tested().size()));
      }
    }
    return table.build();
  }

  static Table optima(List<Census> censuses) {
    Table.Builder table =
        Table.builder(
                "optima",
                "The distinct optima",
                "landscape",
                "operator",
                "cost",
                "hits",
                "permutation",
                "climb_end")
            .detail();
    for (Census census : censuses) {
      for (Census.Optimum optimum : census.optima()) {
        table.row(
            census.landscape(),
            census.operator(),
            optimum.solution().cost(),
            optimum.hits(),
            Solution.text(optimum.solution().permutation()),
            Solution.text(optimum.end()));
      }
    }
    return table.build();
  }
}
