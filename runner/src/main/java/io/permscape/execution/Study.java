package io.permscape.execution;

import io.permscape.api.InputException;
import io.permscape.catalog.ExtensionFailure;
import io.permscape.experiment.Experiment;
import io.permscape.experiment.Step;
import io.permscape.experiment.StepEntry;
import io.permscape.results.InputRecord;
import io.permscape.results.RunRecord;
import io.permscape.results.StepResult;
import io.permscape.results.TaskStore;
import io.permscape.text.Names;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An experiment that has no mistakes, with every step planned. It runs once. */
public final class Study {
  private final Experiment experiment;
  private final long seed;
  private final Map<StepEntry, List<PlannedStep>> plans = new LinkedHashMap<>();

  private Study(Experiment experiment, long seed) {
    this.experiment = experiment;
    this.seed = seed;
    Map<String, Integer> idLines = new HashMap<>();
    for (StepEntry entry : experiment.steps()) {
      List<Step> steps = entry.resolve();
      for (String id :
          steps.isEmpty() ? List.of(entry.id()) : steps.stream().map(Step::id).toList()) {
        // Ids name folders, and some file systems ignore letter case.
        Integer first = idLines.putIfAbsent(id.toLowerCase(Locale.ROOT), entry.line());
        if (first != null) {
          experiment
              .mistakes()
              .add(
                  entry.line(),
                  "the step on line %s also has the id %s; give each step an id of its own"
                      .formatted(first, Names.quoted(id)));
        }
      }
      if (steps.isEmpty()) {
        experiment.offers().faulty(entry.id());
      }
      plans.put(entry, planned(steps));
    }
    experiment.mistakes().check();
  }

  /**
   * Plans every step, doing none of the work.
   *
   * @throws InputException with every mistake in the experiment
   */
  public static Study plan(Experiment experiment, long seed) {
    return new Study(experiment, seed);
  }

  private List<PlannedStep> planned(List<Step> steps) {
    return steps.stream().flatMap(step -> PlannedStep.of(experiment, seed, step).stream()).toList();
  }

  private List<PlannedStep> steps() {
    return plans.values().stream().flatMap(List::stream).toList();
  }

  public List<String> stepIds() {
    return steps().stream().map(step -> step.work().id()).toList();
  }

  /** Returns what was read from each instance file. */
  public List<InputRecord> inputs() {
    return Provenance.inputs(experiment, steps());
  }

  /** Returns the experiment as run.json will record it, but for what later steps pick. */
  public Map<String, Object> resolved() {
    return Provenance.resolved(experiment, seed, steps());
  }

  /** Returns the amount of work, and what it would need with that many tasks at once. */
  public WorkEstimate estimate(int threads) {
    return WorkEstimate.of(steps(), threads);
  }

  /** Runs the steps in order, storing each task as it ends. */
  public RunRecord run(Engine engine, TaskStore store, Progress progress) {
    Instant started = Instant.now();
    double laterEffort = steps().stream().mapToDouble(PlannedStep::effort).sum();
    List<PlannedStep> done = new ArrayList<>();
    List<StepResult> results = new ArrayList<>();
    for (Map.Entry<StepEntry, List<PlannedStep>> entry : plans.entrySet()) {
      List<PlannedStep> steps = entry.getValue();
      laterEffort -= steps.stream().mapToDouble(PlannedStep::effort).sum();
      if (steps.stream().anyMatch(step -> step.step().picks())) {
        steps = planned(entry.getKey().resolve());
        experiment.mistakes().check();
      }
      laterEffort += steps.stream().mapToDouble(PlannedStep::effort).sum();
      for (PlannedStep step : steps) {
        laterEffort = Math.max(0, laterEffort - step.effort());
        StepResult result = finish(step, new StepRun(step, engine, store, progress), laterEffort);
        experiment.offers().finished(result.id(), result.findings());
        results.add(result);
        done.add(step);
      }
    }
    return Provenance.record(experiment, seed, done, started, results);
  }

  private StepResult finish(PlannedStep step, StepRun run, double laterEffort) {
    StepResult result;
    try {
      result = run.finish(laterEffort);
    } catch (InputException e) {
      throw experiment.mistakes().fatal(step.step().line(e), e.getMessage());
    } catch (ExtensionFailure e) {
      throw new ExtensionFailure("step \"" + step.work().id() + "\": " + e.getMessage(), e);
    }
    experiment.mistakes().check();
    return result;
  }
}
