package io.permscape.cli;

import io.permscape.execution.EngineModule;
import io.permscape.execution.Runner;
import io.permscape.execution.StoreModule;
import io.permscape.execution.Study;
import io.permscape.experiment.Experiment;
import io.permscape.report.Report;
import io.permscape.results.DefaultFolder;
import io.permscape.results.RunRecord;
import io.permscape.results.StepResult;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that write a results folder, and the run that they describe. */
final class RunOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder. Default: results/ and the file's name.")
  @Nullable Path folder;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "Replaces the experiment's seed.")
  @Nullable Long seed;

  @Mixin Threads threads = new Threads();

  @Option(names = "--fresh", description = "Computes everything again, ignoring stored work.")
  boolean fresh;

  @Mixin JsonOption json = new JsonOption();

  /**
   * Runs the experiment, and prints its findings.
   *
   * @param name that of the default folder
   * @param inputs what was named on the command line, to which that folder will belong
   */
  void run(
      Runner runner,
      Experiment experiment,
      String name,
      List<Path> inputs,
      EngineModule engine,
      Subcommand command) {
    Study study = Study.plan(experiment, seed == null ? experiment.seed() : seed);
    study.inputs().forEach(input -> input.print(command.err()));
    Path out =
        folder != null
            ? folder
            : DefaultFolder.choose(
                Path.of("results", name), inputs, study::resolved, command.err()::println);
    StoreModule store = StoreModule.folder(out, fresh, inputs, command.err()::println);
    RunRecord run;
    try (ProgressLine progress = ProgressLine.start(command.err(), threads.count())) {
      run = runner.run(study, engine, store, progress);
    }
    printNotes(run, command.err());
    PrintWriter text = command.out();
    if (json.wanted) {
      json.print(run, command);
      text = command.err();
    } else {
      Summary.print(run, text);
    }
    text.println("Report: " + out.resolve(Report.PAGE));
  }

  private static void printNotes(RunRecord run, PrintWriter err) {
    // Analyses repeat their landscapes' notes, which were printed before the run.
    List<String> printed = run.inputs().stream().flatMap(input -> input.notes().stream()).toList();
    for (StepResult step : run.steps()) {
      step.findings().notes().stream()
          .filter(note -> printed.stream().noneMatch(note::endsWith))
          .forEach(note -> err.println("note: " + step.id() + ": " + note));
    }
  }
}
