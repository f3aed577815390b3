package io.permscape.analyses.search;

import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.pca.Suitability;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Finds the class of a problem whose optimum nobody knows, and races operators on it. All the work
 * is planned at once, so that the estimate of time covers it and no core waits between stages.
 */
@Extension(
    name = "diagnosis",
    description = "Finds a problem's class, its metric and the operators that suit it")
record Diagnosis(
    @Param(description = "The problems to diagnose", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(description = "The operators to race", defaultValue = "all")
        List<Configured<MutationOperator>> operators,
    @Param(
            description = "Multiplies the work of the race, which adapts to the problem",
            defaultValue = "1",
            min = 0.001,
            max = 10_000)
        double budget)
    implements Analysis {

  @Override
  public Plan plan(PlanContext context) {
    List<Race> races = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    for (Problem problem : Problem.of(landscapes)) {
      races.add(Race.of(problem, operators, Budget.schedule(problem, budget), context));
      tasks.addAll(Probe.of(problem, context));
    }
    Race.requireMemory(races, "budget", "budget");
    Suitability suitability = new Suitability(operators, context);
    tasks.addAll(suitability.tasks());
    int firstRun = tasks.size();
    tasks.addAll(Race.runs(races));
    offerResults(context);
    return Plan.of(
        tasks,
        results ->
            findings(
                RaceResult.of(races, results.subList(firstRun, results.size())),
                results.subList(0, firstRun),
                suitability,
                context));
  }

  private void offerResults(PlanContext context) {
    RaceTables.offerRanking(context, operators, landscapes);
    List<String> classes = new ArrayList<>(ProblemClass.labels());
    classes.addAll(List.of(DiagnosisFindings.UNCLASSIFIED, DiagnosisFindings.FLAT));
    context.offer(DiagnosisFindings.DIAGNOSIS, landscapes, Map.of("class", classes));
  }

  /** Takes the results of each landscape's probes, followed by those of the footprints. */
  private static Findings findings(
      List<RaceResult> races,
      List<double[]> samples,
      Suitability suitability,
      PlanContext context) {
    List<double[]> footprints = samples.subList(races.size() * Probe.TASKS, samples.size());
    List<Finding> diagnoses = new ArrayList<>();
    for (int i = 0; i < races.size(); i++) {
      RaceResult result = races.get(i);
      Problem problem = result.race().problem();
      Evidence evidence =
          Evidence.of(
              Probe.blocks(samples.subList(i * Probe.TASKS, (i + 1) * Probe.TASKS)),
              context.random("bootstrap", problem.landscape()));
      List<String> predicted = new ArrayList<>();
      if (evidence.explains()) {
        predicted.addAll(
            suitability.suiting(evidence.candidates().get(0).problemClass(), footprints));
        predicted.retainAll(result.curves().stream().map(Curve::operator).toList());
      }
      diagnoses.add(new Finding(evidence, result, List.copyOf(predicted)));
    }
    return DiagnosisFindings.of(diagnoses);
  }
}
