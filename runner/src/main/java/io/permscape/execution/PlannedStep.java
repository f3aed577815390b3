package io.permscape.execution;

import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.Outcome;
import io.permscape.api.Plan;
import io.permscape.catalog.Culprit;
import io.permscape.catalog.Setting;
import io.permscape.experiment.Experiment;
import io.permscape.experiment.Step;
import io.permscape.random.Streams;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A step with the first plan of its analysis. */
record PlannedStep(Step step, StepWork work, StepContext context, Plan plan) {
  private static final Findings NOTHING_PICKED =
      Findings.builder().note("Skipped: the earlier step left nothing to pick.").build();

  /** Plans a step, or reports why its analysis refuses to. */
  static Optional<PlannedStep> of(Experiment experiment, long seed, Step step) {
    StepContext context =
        new StepContext(experiment, step.analysis().declaration(), new Streams(seed, step.id()));
    try {
      Plan plan =
          step.starved()
              ? Plan.of(List.of(), none -> NOTHING_PICKED)
              : step.analysis().culprit().ask("plan", () -> step.analysis().create().plan(context));
      experiment.offers().planned(step.id(), context.offers());
      return Optional.of(
          new PlannedStep(step, new StepWork(seed, step.id(), step.analysis()), context, plan));
    } catch (InputException e) {
      experiment.mistakes().add(step.line(e), e.getMessage());
      experiment.offers().faulty(step.id());
      return Optional.empty();
    }
  }

  Culprit culprit() {
    return step.analysis().culprit();
  }

  Outcome merge(Plan batch, List<double[]> results) {
    return culprit().ask("the merge of its results", () -> batch.merge(results));
  }

  double effort() {
    return plan.tasks().stream().mapToDouble(work::effort).sum();
  }

  /** Returns what the runner has to tell about the step, as against what its analysis has. */
  List<String> notes() {
    return Stream.concat(step.notes().stream(), context.notes().stream()).toList();
  }

  /** Returns the extensions that it uses at first hand. */
  Stream<Setting<?>> extensions() {
    return Stream.concat(Stream.of(step.analysis()), context.selected().stream());
  }
}
