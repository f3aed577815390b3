package io.permscape.analyses.search;

import io.permscape.analyses.search.Ranking.Standing;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.PlanContext;
import io.permscape.api.Table;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The tables of finished races. */
final class RaceTables {
  private static final String RANKING = "ranking";

  private RaceTables() {}

  /** Lets later steps pick operators by their verdict, on any landscape or on a given one. */
  static void offerRanking(
      PlanContext context,
      List<Configured<MutationOperator>> operators,
      List<Configured<Landscape>> landscapes) {
    List<String> labels = landscapes.stream().map(Configured::label).toList();
    context.offer(
        RANKING,
        operators,
        new TreeMap<>(Map.of("verdict", Verdict.labels(), "landscape", labels)));
  }

  static Table ranking(List<RaceResult> results) {
    Table.Builder table =
        Table.builder(
                RANKING,
                "Ranking of the operators",
                "landscape",
                "operator",
                "score",
                "verdict",
                "score_low",
                "score_high",
                "generation",
                "mean",
                "p",
                "p_holm")
            .caption(
                String.format(
                    Locale.ROOT,
                    "A score is an operator's progress as a share of the best operator's, with a"
                        + " 95%% interval: recommended from %.2f, second from %.2f. p is a paired"
                        + " t-test against the best, and p_holm has Holm's correction.",
                    Verdict.RECOMMENDED_FROM,
                    Verdict.SECOND_FROM));
    for (RaceResult result : results) {
      for (Standing standing : result.ranking().standings()) {
        table.row(
            result.landscape(),
            standing.operator(),
            standing.score().value(),
            standing.verdict().label(),
            cell(standing.score().low()),
            cell(standing.score().high()),
            result.race().scoredGeneration(),
            standing.mean(),
            cell(standing.p()),
            cell(standing.holmP()));
        if (result.ranking().progressed() && standing.verdict() == Verdict.RECOMMENDED) {
          table.mark();
        }
      }
    }
    return table.build();
  }

  static Table summary(List<RaceResult> results) {
    Table.Builder table =
        Table.builder(
                "summary",
                "Best cost by generation",
                "landscape",
                "operator",
                "generation",
                "runs",
                "mean",
                "sd",
                "mean_low",
                "mean_high")
            .caption("The mean over the runs of the best cost so far, with its 95% interval.")
            .detail();
    for (RaceResult result : results) {
      List<Integer> checkpoints = result.race().checkpoints();
      for (Curve curve : result.curves()) {
        for (int i = 0; i < checkpoints.size(); i++) {
          Sample sample = curve.at(i);
          Estimate mean = sample.estimate();
          table.row(
              result.landscape(),
              curve.operator(),
              checkpoints.get(i),
              sample.count(),
              mean.value(),
              cell(sample.sd()),
              cell(mean.low()),
              cell(mean.high()));
        }
      }
    }
    return table.build();
  }

  static Table runs(List<RaceResult> results) {
    Table.Builder table =
        Table.builder("runs", "Every run", "landscape", "operator", "run", "generation", "best")
            .caption("The best cost so far. Runs of one number share their instance.")
            .detail();
    for (RaceResult result : results) {
      List<Integer> checkpoints = result.race().checkpoints();
      for (Curve curve : result.curves()) {
        for (int run = 0; run < curve.runs().size(); run++) {
          for (int i = 0; i < checkpoints.size(); i++) {
            table.row(
                result.landscape(),
                curve.operator(),
                run + 1,
                checkpoints.get(i),
                curve.best(run, i));
          }
        }
      }
    }
    return table.build();
  }

  /** Returns a table's cell for a value that may be undefined. */
  static Object cell(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : "";
  }
}
