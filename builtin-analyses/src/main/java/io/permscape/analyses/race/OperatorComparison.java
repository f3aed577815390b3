package io.permscape.analyses.race;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Gallery;
import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Races operators in a search: by default, in the evolutionary algorithm of Cicirello (2023). */
@Extension(
    name = "operator-comparison",
    description = "Races operators in a search, and ranks them")
public record OperatorComparison(
    @Param(description = "The problems to search", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(description = "The operators to race", defaultValue = "all")
        List<Configured<MutationOperator>> operators,
    @Param(description = "Runs of each operator on each landscape", defaultValue = "30", min = 1)
        int runs,
    @Param(
            description = "Generations in a run; in a search without any, hundreds of evaluations",
            defaultValue = "" + USUAL_GENERATIONS,
            min = 1)
        int generations,
    @Param(
            description = "Members of a generation, the elite included",
            defaultValue = "" + Schedule.USUAL_POPULATION,
            min = 2)
        int population,
    @Param(description = "The search algorithm", defaultValue = "evolution")
        Configured<Search> search,
    @Param(description = "Evaluations in a run, in place of generations", min = 1, max = 2e11)
        Optional<Long> evaluations)
    implements Analysis {
  static final int USUAL_GENERATIONS = 1000;

  @Override
  public Plan plan(PlanContext context) {
    Schedule schedule = schedule();
    List<Race> races = new ArrayList<>();
    for (Subject subject : Subject.of(landscapes, context)) {
      Race race = Race.of(subject, operators, schedule, context);
      race.requirePopulationFits("population");
      races.add(race);
    }
    Race.requireResultsFit(races, runs, "runs");
    RaceTables.offerRanking(context, operators, landscapes);
    List<Run> tasks = races.stream().flatMap(race -> tasks(race).stream()).toList();
    return Plan.of(
        tasks,
        results ->
            findings(
                judged(races, new Results(results)), new Prediction(context.earlierFindings())));
  }

  private Schedule schedule() {
    if (evaluations.isPresent() && generations != USUAL_GENERATIONS) {
      throw InputException.inParameter(
          "evaluations", "evaluations and generations both set the length of a run; give only one");
    }
    return evaluations
        .map(budget -> Schedule.ofEvaluations(search, population, budget))
        .orElseGet(() -> Schedule.ofGenerations(search, population, generations));
  }

  private List<Run> tasks(Race race) {
    return race.operators().stream()
        .flatMap(one -> race.runs(one, 0, runs).stream())
        .sorted(Run.IN_TURNS)
        .toList();
  }

  private List<RaceResult> judged(List<Race> races, Results results) {
    List<RaceResult> judged = new ArrayList<>();
    for (Race race : races) {
      List<String> labels = race.operators().stream().map(Configured::label).toList();
      List<Curve> curves = Curve.dealt(labels, results.next(labels.size() * runs));
      judged.add(RaceResult.of(race, curves, List.of()));
    }
    return judged;
  }

  private Findings findings(List<RaceResult> results, Prediction prediction) {
    Findings.Builder findings = Findings.builder();
    FigureNames names = new FigureNames();
    for (RaceResult result : results) {
      Race race = result.race();
      RaceSentences.addTo(findings, result, prediction.against(result));
      List<Figure> figures = new ArrayList<>(RaceFigures.of(result, names));
      figures.addAll(result.best().picture(findings, names));
      Gallery.add(findings, figures, result.landscape(), results.size());
      int calibrated = Schedule.calibratedGeneration(race.subject().size());
      if (race.schedule().byProgress() && race.scoredGeneration() < calibrated) {
        findings.note(
            "The runs on %s end after %s generations, and may favour operators that start fast: the verdicts are made for runs of at least %s."
                .formatted(result.landscape(), race.scoredGeneration(), calibrated));
      }
    }
    if (population != Schedule.USUAL_POPULATION
        && !results.get(0).race().schedule().hasGenerations()) {
      findings.note(
          "The population has no effect, since " + search.label() + " has no generations.");
    }
    Overall.addTo(findings, results);
    RaceTables.addTo(findings, results);
    return findings.build();
  }
}
