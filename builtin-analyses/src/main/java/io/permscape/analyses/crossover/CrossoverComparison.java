package io.permscape.analyses.crossover;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Gallery;
import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.analyses.race.Overall;
import io.permscape.analyses.race.Race;
import io.permscape.analyses.race.RaceResult;
import io.permscape.analyses.race.RaceSentences;
import io.permscape.analyses.race.RaceTables;
import io.permscape.analyses.race.Schedule;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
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

/** Races crossovers in a search: by default, in the genetic algorithm of Cicirello (IJCCI 2023). */
@Extension(
    name = "crossover-comparison",
    description = "Races crossovers against each other and against mutation alone")
public record CrossoverComparison(
    @Param(description = "The problems to search", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(
            description = "The crossovers to race; mutation alone is always raced too",
            defaultValue = "all")
        List<Configured<CrossoverOperator>> crossovers,
    @Param(description = "The mutation that all of them work with", defaultValue = "swap")
        Configured<MutationOperator> mutation,
    @Param(description = "Runs of each crossover on each landscape", defaultValue = "30", min = 1)
        int runs,
    @Param(description = "Generations in a run", defaultValue = "1000", min = 1) int generations,
    @Param(
            description = "Members of a generation, the elite included",
            defaultValue = "" + Schedule.USUAL_POPULATION,
            min = 3)
        int population,
    @Param(
            description = "The search algorithm, which must be one that crosses",
            defaultValue = "genetic")
        Configured<Search> search)
    implements Analysis {

  @Override
  public Plan plan(PlanContext context) {
    if (search.create().withCrossover(Optional.empty()).isEmpty()) {
      throw InputException.inParameter(
          "search",
          "the search \"%s\" uses no crossover; name one that does, such as genetic"
              .formatted(search.label()));
    }
    Schedule schedule = Schedule.ofGenerations(search, population, generations);
    List<CrossoverRace> races = new ArrayList<>();
    for (Subject subject : Subject.of(landscapes, context)) {
      Race race =
          Race.of(subject, List.of(mutation), schedule, context).ofCrossovers(mutation, schedule);
      race.requirePopulationFits("population");
      races.add(
          new CrossoverRace(race, CrossoverRace.entrants(crossovers, subject, context), runs));
    }
    Race.requireResultsFit(
        races.stream().map(CrossoverRace::race).toList(), (crossovers.size() + 1L) * runs, "runs");
    RaceTables.offerRanking(context, crossovers, landscapes);
    Benefits.offer(context, crossovers, landscapes);
    return Plan.of(
        races.stream().flatMap(race -> race.tasks().stream()).toList(),
        all -> {
          Results results = new Results(all);
          return findings(races.stream().map(race -> race.judge(results)).toList());
        });
  }

  private static Findings findings(List<RaceResult> results) {
    Findings.Builder findings = Findings.builder();
    FigureNames names = new FigureNames();
    List<Benefits> benefits = results.stream().map(Benefits::new).toList();
    for (Benefits one : benefits) {
      findings.sentence(one.sentence());
      RaceSentences.addTo(findings, CrossoverRace.inWords(one.result()), Optional.empty());
      List<Figure> figures = new ArrayList<>(one.figures(names));
      figures.addAll(one.result().best().picture(findings, names));
      Gallery.add(findings, figures, one.result().landscape(), results.size());
    }
    Overall.addTo(findings, results);
    Benefits.addTo(findings, benefits);
    RaceTables.addTo(findings, results);
    return findings.build();
  }
}
