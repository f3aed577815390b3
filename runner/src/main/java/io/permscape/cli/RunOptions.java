package io.permscape.cli;

import io.permscape.api.InputException;
import io.permscape.catalog.Catalog;
import io.permscape.execution.Engine;
import io.permscape.execution.EngineProvider;
import io.permscape.execution.FolderRun;
import io.permscape.execution.LocalEngine;
import io.permscape.execution.Study;
import io.permscape.experiment.Experiment;
import io.permscape.report.Report;
import io.permscape.results.RunRecord;
import io.permscape.results.StepResult;
import io.permscape.text.Names;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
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

  /** Runs the experiment, and prints its findings. */
  void run(Experiment experiment, Path defaultFolder, Supplier<Engine> engine, Subcommand command) {
    Study study = Study.plan(experiment, seed == null ? experiment.seed() : seed);
    Path out = folder == null ? defaultFolder : folder;
    study.inputs().forEach(input -> input.print(command.err()));
    RunRecord run;
    try (ProgressLine progress = ProgressLine.start(command.err(), threads.count())) {
      run = FolderRun.run(study, out, fresh, engine, progress);
    }
    printNotes(run, command.err());
    PrintWriter text = command.out();
    if (json.wanted) {
      json.print(run, command);
      text = command.err();
    } else {
      summarise(run, text);
    }
    text.println("Report: " + out.resolve(Report.PAGE));
  }

  Supplier<Engine> local() {
    LocalEngine engine = new LocalEngine(threads.count());
    return () -> engine;
  }

  Supplier<Engine> engine(String name, String master, Catalog catalog) {
    if (Names.same(name, "local")) {
      if (!master.isEmpty()) {
        throw new InputException("--master needs --engine spark");
      }
      return local();
    }
    for (EngineProvider provider : ServiceLoader.load(EngineProvider.class)) {
      if (Names.same(name, provider.name())) {
        return () -> provider.open(master, catalog);
      }
    }
    throw new InputException(
        Names.same(name, "spark")
            ? "this JAR has no Spark engine; use ./permscape in a checkout, or spark-submit with"
                + " permscape-spark.jar (docs/spark.md)"
            : "no engine " + Names.quoted(name) + "; choose from local, spark");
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

  private static void summarise(RunRecord run, PrintWriter out) {
    for (StepResult step : run.steps()) {
      out.println();
      out.println(
          step.id().equals(step.analysis()) ? step.id() : step.id() + " (" + step.analysis() + ")");
      step.findings().sentences().forEach(sentence -> out.println("  " + sentence));
    }
    out.println();
  }
}
