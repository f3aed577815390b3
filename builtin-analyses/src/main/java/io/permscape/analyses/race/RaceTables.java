package io.permscape.analyses.race;

import static io.permscape.analyses.Rows.cell;

import io.permscape.analyses.Headings;
import io.permscape.analyses.Prose;
import io.permscape.analyses.race.Ranking.Standing;
import io.permscape.api.Configured;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.PlanContext;
import io.permscape.api.Table;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Values;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The tables of finished races. */
public final class RaceTables {
  private static final String RANKING = "ranking";

  private RaceTables() {}

  /** Lets later steps pick operators by their verdict, on any landscape or on a given one. */
  public static <T> void offerRanking(
      PlanContext context, List<Configured<T>> operators, List<Configured<Landscape>> landscapes) {
    List<String> labels = landscapes.stream().map(Configured::label).toList();
    context.offer(
        RANKING,
        operators,
        new TreeMap<>(Map.of("verdict", Verdict.labels(), "landscape", labels)));
  }

  /** Adds the tables of one or more races in the same search. */
  public static void addTo(Findings.Builder findings, List<RaceResult> results) {
    findings.table(ranking(results));
    BestSolution.addTo(findings, results.stream().map(RaceResult::best).toList());
    findings.table(summary(results)).table(runs(results));
  }

  private static Table ranking(List<RaceResult> results) {
    String entrant = results.get(0).race().entrant();
    Table.Builder table =
        Headings.table(
                RANKING,
                "Ranking of the " + entrant + "s",
                "landscape",
                entrant,
                "score",
                "verdict",
                "score_low",
                "score_high",
                "generation",
                "mean",
                "p",
                "p_holm",
                "gap",
                "runs",
                "p_behind")
            .caption(
                rule(results.get(0).race().schedule())
                    + " The gap is how much worse the mean is than the best. The p-value is of a paired t-test"
                    + " against the best, and is corrected by Holm's method. A lead is called significant"
                    + " where the p-value of being behind is below 0.05.");
    for (RaceResult result : results) {
      int generation = result.race().scoredGeneration();
      for (Standing standing : result.ranking().standings()) {
        table.row(
            result.landscape(),
            standing.operator(),
            cell(standing.score().value()),
            standing.verdict().label(),
            cell(standing.score().low()),
            cell(standing.score().high()),
            generation,
            standing.mean(),
            cell(standing.p()),
            cell(standing.holmP()),
            cell(standing.gap()),
            standing.runs(),
            Double.isNaN(standing.p()) ? "" : standing.doubt());
        if (result.ranking().progressed() && standing.verdict() == Verdict.RECOMMENDED) {
          table.mark();
        }
      }
    }
    return table.build();
  }

  private static String rule(Schedule schedule) {
    String score =
        "A score is an operator's progress as a share of the best operator's, with a 95% interval";
    return schedule.byProgress()
        ? "%s: recommended from %s, second from %s."
            .formatted(
                score,
                Prose.fixed(Verdict.RECOMMENDED_FROM, 2),
                Prose.fixed(Verdict.SECOND_FROM, 2))
        : "Verdicts go by the cost at the end of a run: recommended is the best and what cannot be"
            + " told from it or hardly trails it, and second is behind but near. "
            + score
            + "."
            + unit(schedule);
  }

  private static String unit(Schedule schedule) {
    return schedule.hasGenerations() ? "" : " A generation is 100 evaluations.";
  }

  private static Table summary(List<RaceResult> results) {
    Table.Builder table =
        Headings.table(
                "summary",
                "Best cost by generation",
                "landscape",
                results.get(0).race().entrant(),
                "generation",
                "runs",
                "mean",
                "sd",
                "mean_low",
                "mean_high")
            .caption(
                "The mean over the runs of the best cost so far, with its 95% interval."
                    + unit(results.get(0).race().schedule()))
            .detail();
    for (RaceResult result : results) {
      List<Integer> checkpoints = result.race().checkpoints();
      List<Integer> tabled = result.race().tabledUpTo(Integer.MAX_VALUE);
      for (Curve curve : result.curves()) {
        for (int i : tabled) {
          double[] costs = curve.at(i);
          Interval mean = Interval.ofMean(costs);
          table.row(
              result.landscape(),
              curve.operator(),
              checkpoints.get(i),
              costs.length,
              mean.value(),
              cell(Values.sd(costs)),
              cell(mean.low()),
              cell(mean.high()));
        }
      }
    }
    return table.build();
  }

  private static Table runs(List<RaceResult> results) {
    Table.Builder table =
        Headings.table(
                "runs",
                "Every run",
                "landscape",
                results.get(0).race().entrant(),
                "run",
                "generation",
                "best")
            .caption("The best cost so far. Runs of one number share their instance.")
            .detail();
    for (RaceResult result : results) {
      List<Integer> checkpoints = result.race().checkpoints();
      List<Integer> tabled = result.race().tabledUpTo(Integer.MAX_VALUE);
      for (Curve curve : result.curves()) {
        for (int run = 0; run < curve.runs().size(); run++) {
          for (int i : tabled) {
            table.row(
                result.landscape(),
                curve.operator(),
                run + 1,
                checkpoints.get(i),
                curve.runs().get(run)[i]);
          }
        }
      }
    }
    return table.build();
  }
}
