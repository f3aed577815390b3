package io.permscape.analyses.diagnosis;

import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.analyses.crossover.CrossoverRace;
import io.permscape.analyses.race.RaceResult;
import io.permscape.analyses.race.Schedule;
import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Search;
import io.permscape.api.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The race of crossovers that follows that of the mutations, and uses its winner. */
record CrossoverHeat(List<Configured<CrossoverOperator>> crossovers, Schedule schedule) {
  private static final int RUNS = 10;
  private static final long SHORTEST = 100;

  /** A short run has a small population, so that it still has about 50 generations. */
  private static final long EVALUATIONS_PER_MEMBER = 100;

  private static final int FEWEST_MEMBERS = 5;

  /** Gives each run the length of one of the mutations', unless fewer evaluations are allowed. */
  static CrossoverHeat of(
      Subject subject,
      List<Configured<CrossoverOperator>> crossovers,
      Budget work,
      double allowed,
      PlanContext context) {
    List<Configured<CrossoverOperator>> usable =
        CrossoverRace.entrants(crossovers, subject, context);
    double affordable = Budget.withinChecks(allowed / RUNS / (usable.size() + 1));
    long length = Math.max(SHORTEST, Math.min(work.schedule().evaluations(), (long) affordable));
    long population =
        Math.max(
            FEWEST_MEMBERS, Math.min(Schedule.USUAL_POPULATION, length / EVALUATIONS_PER_MEMBER));
    Configured<Search> genetic = context.select(Search.class, "genetic").get(0);
    return new CrossoverHeat(usable, Schedule.ofEvaluations(genetic, (int) population, length));
  }

  /** Returns the most that it may make. */
  double evaluations() {
    return Budget.withChecks((double) schedule.evaluations()) * RUNS * (crossovers.size() + 1);
  }

  /** Plans each landscape's heat, and then the findings of the whole diagnosis. */
  static Plan plan(List<CrossoverHeat> heats, List<Finding> diagnoses) {
    List<Optional<CrossoverRace>> races = new ArrayList<>();
    for (int i = 0; i < heats.size(); i++) {
      races.add(heats.get(i).after(diagnoses.get(i).result()));
    }
    List<Task> tasks =
        races.stream().flatMap(Optional::stream).flatMap(race -> race.tasks().stream()).toList();
    return Plan.of(
        tasks,
        all -> {
          Results results = new Results(all);
          List<Finding> crossed = new ArrayList<>();
          for (int i = 0; i < races.size(); i++) {
            Finding plain = diagnoses.get(i);
            crossed.add(races.get(i).map(race -> plain.with(race.judge(results))).orElse(plain));
          }
          return DiagnosisFindings.of(crossed, true);
        });
  }

  /** There is no race where no mutation made progress, and so none won. */
  private Optional<CrossoverRace> after(RaceResult mutations) {
    return mutations.race().operators().stream()
        .filter(one -> one.label().equals(mutations.ranking().best().operator()))
        .findAny()
        .filter(winner -> mutations.ranking().progressed())
        .map(winner -> mutations.race().ofCrossovers(winner, schedule))
        .map(race -> new CrossoverRace(race, crossovers, RUNS));
  }
}
