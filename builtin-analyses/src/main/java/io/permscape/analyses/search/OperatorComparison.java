package io.permscape.analyses.search;

import io.permscape.analyses.FigureNames;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import java.util.ArrayList;
import java.util.List;

/** Races operators in a mutation-only evolutionary algorithm, as Cicirello (2023) does. */
@Extension(
    name = "operator-comparison",
    description = "Races operators in an evolutionary algorithm, and ranks them")
record OperatorComparison(
    @Param(description = "The problems to search", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(description = "The operators to race", defaultValue = "all")
        List<Configured<MutationOperator>> operators,
    @Param(description = "Runs of each operator on each landscape", defaultValue = "30", min = 1)
        int runs,
    @Param(description = "Generations in a run", defaultValue = "1000", min = 1) int generations,
    @Param(
            description = "Members of a generation, the elite included",
            defaultValue = "100",
            min = 2)
        int population)
    implements Analysis {

  @Override
  public Plan plan(PlanContext context) {
    Schedule schedule = new Schedule(runs, generations, population);
    List<Race> races = new ArrayList<>();
    for (Problem problem : Problem.of(landscapes)) {
      races.add(Race.of(problem, operators, schedule, context));
    }
    Race.requireMemory(races, "population", "runs");
    RaceTables.offerRanking(context, operators, landscapes);
    return Plan.of(Race.runs(races), results -> findings(RaceResult.of(races, results)));
  }

  private static Findings findings(List<RaceResult> results) {
    Findings.Builder findings = Findings.builder();
    FigureNames names = new FigureNames();
    for (RaceResult result : results) {
      findings.sentence(RaceSentences.recommendation(result)).figure(RaceFigure.of(result, names));
      Race race = result.race();
      race.problem().notes().forEach(findings::note);
      int calibrated = Schedule.calibratedGeneration(race.problem().size());
      if (race.scoredGeneration() < calibrated) {
        findings.note(
            "%s is scored after generation %s; the verdicts are calibrated for generation %s."
                .formatted(result.landscape(), race.scoredGeneration(), calibrated));
      }
    }
    return findings
        .table(RaceTables.ranking(results))
        .table(RaceTables.summary(results))
        .table(RaceTables.runs(results))
        .build();
  }
}
