package io.permscape.analyses.diagnosis;

import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.analyses.crossover.Benefits;
import io.permscape.analyses.pca.Suitability;
import io.permscape.analyses.race.Curve;
import io.permscape.analyses.race.Race;
import io.permscape.analyses.race.RaceResult;
import io.permscape.analyses.race.RaceTables;
import io.permscape.analyses.race.Run;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Outcome;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Search;
import io.permscape.api.Task;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds the class and the profile of a problem whose optimum nobody knows, and races operators. */
@Extension(
    name = "diagnosis",
    description = "Finds a problem's class, its metric and the operators that suit it")
public record Diagnosis(
    @Param(description = "The problems to diagnose", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(description = "The operators to race", defaultValue = "all")
        List<Configured<MutationOperator>> operators,
    @Param(
            description = "Multiplies the work of the race, which adapts to the problem",
            defaultValue = "1",
            min = 0.001,
            max = 10_000)
        double budget,
    @Param(description = "The search in which the operators race", defaultValue = "annealing")
        Configured<Search> search,
    @Param(description = "Caps the evaluations of all landscapes together", min = 1)
        Optional<Long> evaluations,
    @Param(
            description = "Crossovers to race with the winning operator, in the search genetic",
            defaultValue = "[]")
        List<Configured<CrossoverOperator>> crossovers)
    implements Analysis {

  // The shares of a cap on evaluations that the samples may take.
  private static final double FOR_THE_CLASS = 0.2;
  private static final double FOR_THE_PROFILE = 0.1;

  /** For telling a family from one problem, pricing the best solution, and checks on processes. */
  private static final int OUTSIDE_TASKS = 64;

  /** The work on one landscape. */
  private record Case(
      Subject subject,
      List<Probe> probes,
      List<ProfileTask> profile,
      Heats heats,
      Optional<CrossoverHeat> crossing) {}

  /** The samples join the first round, so that no core waits for them. */
  @Override
  public Plan plan(PlanContext context) {
    List<Case> cases = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    for (Subject subject : Subject.of(landscapes, context)) {
      Pairs.Design design = Pairs.Design.of(subject, context);
      double allowed =
          evaluations
              .map(all -> (double) all / landscapes.size() - OUTSIDE_TASKS)
              .orElse(Double.MAX_VALUE);
      List<Probe> probes = Probe.of(subject, design, FOR_THE_CLASS * allowed);
      List<ProfileTask> profile = ProfileTask.of(subject, design, FOR_THE_PROFILE * allowed);
      double sampled =
          probes.stream().mapToDouble(Probe::evaluations).sum()
              + profile.stream().mapToDouble(ProfileTask::evaluations).sum();
      Case added = withRaces(subject, probes, profile, allowed - sampled, context);
      cases.add(added);
      tasks.addAll(added.probes);
      tasks.addAll(added.profile);
    }
    Suitability suitability = new Suitability(operators, context);
    tasks.addAll(suitability.tasks());
    int samples = tasks.size();
    tasks.addAll(round(cases));
    offerResults(context);
    return Plan.of(
        tasks,
        results ->
            afterRound(
                cases,
                results.subList(samples, results.size()),
                () ->
                    crossing(cases, diagnoses(cases, new Results(results), suitability, context))));
  }

  /** Under a cap, the mutations and the crossovers get half each of what the samples leave. */
  private Case withRaces(
      Subject subject,
      List<Probe> probes,
      List<ProfileTask> profile,
      double left,
      PlanContext context) {
    int races = crossovers.isEmpty() ? 1 : 2;
    double allowed = left / races;
    Budget work =
        Budget.of(
            search, subject.size(), subject.problem().effort(), operators.size(), budget, allowed);
    Optional<CrossoverHeat> crossing =
        crossovers.isEmpty()
            ? Optional.empty()
            : Optional.of(CrossoverHeat.of(subject, crossovers, work, allowed, context));
    double lacking =
        races
            * (Math.max(
                    work.firstRound(operators.size()),
                    crossing.map(CrossoverHeat::evaluations).orElse(0.0))
                - allowed);
    if (lacking > 0) {
      long enough = evaluations.orElseThrow() + ((long) (1.5 * lacking + 1)) * landscapes.size();
      throw InputException.inParameter(
          "evaluations",
          "%s evaluations are too few to find a class and race %s; allow %s or more"
              .formatted(
                  Prose.count(evaluations.orElseThrow()),
                  Prose.count(operators.size(), "operator")
                      + (races == 1 ? "" : " and " + Prose.count(crossovers.size(), "crossover")),
                  Prose.count((enough + 99) / 100 * 100)));
    }
    Race race = Race.of(subject, operators, work.schedule(), context);
    race.requirePopulationFits("budget");
    Race.requireResultsFit(Collections.nCopies(landscapes.size(), race), work.mostRuns(), "budget");
    return new Case(subject, probes, profile, new Heats(race, work), crossing);
  }

  private void offerResults(PlanContext context) {
    RaceTables.offerRanking(context, operators, landscapes);
    Benefits.offer(context, crossovers, landscapes);
    List<String> classes = new ArrayList<>(ProblemClass.labels());
    classes.addAll(List.of(DiagnosisFindings.UNCLASSIFIED, DiagnosisFindings.FLAT));
    context.offer(DiagnosisFindings.DIAGNOSIS, landscapes, Map.of("class", classes));
  }

  private static List<Run> round(List<Case> cases) {
    return cases.stream().flatMap(one -> one.heats.round().stream()).toList();
  }

  private static Outcome afterRound(List<Case> cases, List<double[]> runs, Supplier<Outcome> end) {
    Results results = new Results(runs);
    cases.forEach(one -> one.heats.advance(results.of(one.heats.round())));
    List<Run> next = round(cases);
    return next.isEmpty() ? end.get() : Plan.of(next, more -> afterRound(cases, more, end));
  }

  private static Outcome crossing(List<Case> cases, List<Finding> diagnoses) {
    List<CrossoverHeat> heats = cases.stream().flatMap(one -> one.crossing.stream()).toList();
    return heats.isEmpty()
        ? DiagnosisFindings.of(diagnoses, false)
        : CrossoverHeat.plan(heats, diagnoses);
  }

  private static List<Finding> diagnoses(
      List<Case> cases, Results samples, Suitability suitability, PlanContext context) {
    List<Evidence> evidence = new ArrayList<>();
    List<FeatureProfile> profiles = new ArrayList<>();
    for (Case one : cases) {
      evidence.add(
          Evidence.of(
              Probe.split(samples.of(one.probes)),
              one.subject.size(),
              context.random("bootstrap", one.subject.landscape())));
      profiles.add(FeatureProfile.of(Moments.merged(Pairs.VARIABLES, samples.of(one.profile), 0)));
    }
    List<double[]> footprints = samples.of(suitability.tasks());
    List<Finding> diagnoses = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      RaceResult result = cases.get(i).heats.result();
      List<String> predicted = new ArrayList<>();
      if (evidence.get(i).explains()) {
        predicted.addAll(
            suitability.suiting(evidence.get(i).candidates().get(0).problemClass(), footprints));
        predicted.retainAll(result.curves().stream().map(Curve::operator).toList());
      }
      diagnoses.add(
          new Finding(
              evidence.get(i),
              profiles.get(i),
              result,
              cases.get(i).heats.shortened(),
              List.copyOf(predicted),
              Optional.empty()));
    }
    return diagnoses;
  }
}
