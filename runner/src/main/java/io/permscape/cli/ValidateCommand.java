package io.permscape.cli;

import io.permscape.execution.Study;
import io.permscape.execution.WorkEstimate;
import io.permscape.experiment.Experiment;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Reports every mistake in an experiment, and the amount of work.")
final class ValidateCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The experiment, in YAML.")
  Path file = Path.of("");

  @Mixin Threads threads = new Threads();

  @Override
  int execute() {
    Experiment experiment = Experiment.read(file, catalog());
    Study study = Study.plan(experiment, experiment.seed());
    study.inputs().forEach(input -> input.print(err()));
    WorkEstimate estimate = study.estimate(threads.count());
    out().println(file + " is valid.");
    AlignedText table = new AlignedText("step", "analysis", "tasks", "time");
    for (WorkEstimate.Work step : estimate.steps()) {
      String bound = step.atMost() ? "up to " : "";
      table.add(
          step.id(),
          step.analysis(),
          bound + step.tasks(),
          bound + Durations.rough(step.seconds()));
      step.notes().forEach(note -> err().println("note: " + step.id() + ": " + note));
    }
    table.print(out());
    long megabytes = Math.round(estimate.bytes() / (1 << 20));
    out()
        .printf(
            "Estimated time: %s on %s thread%s. Estimated memory: %s MB of heap.%n",
            Durations.rough(estimate.seconds()),
            threads.count(),
            threads.count() == 1 ? "" : "s",
            megabytes);
    if (estimate.bytes() > Runtime.getRuntime().maxMemory()) {
      err().printf("note: the heap is smaller than that; run with JAVA_OPTS=-Xmx%sm%n", megabytes);
    }
    return 0;
  }
}
