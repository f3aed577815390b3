package io.permscape.cli;

import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.execution.EngineModule;
import io.permscape.execution.Runner;
import io.permscape.experiment.Experiment;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs an experiment, or resumes it.")
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The experiment, in YAML.")
  Path file = Path.of("");

  @Mixin RunOptions options = new RunOptions();

  @Option(names = "--engine", paramLabel = "NAME", description = "local (the default) or spark.")
  String engine = "local";

  @Option(names = "--master", paramLabel = "URL", description = "The Spark master.")
  String master = "";

  @Override
  int execute() {
    Runner runner = runner();
    Catalog catalog = runner.catalog();
    // The run will need the checksums, and reading the experiment leaves a core free for them.
    ForkJoinPool.commonPool().execute(() -> hashBuiltIns(catalog));
    options.run(
        runner,
        Experiment.read(file, catalog),
        Experiment.stem(file.toString()),
        List.of(file),
        EngineModule.named(engine, master, options.threads.count()),
        this);
    return 0;
  }

  private static void hashBuiltIns(Catalog catalog) {
    String unusedShared = Discovery.sharedCode();
    for (LoadedPlugin plugin : catalog.plugins()) {
      if (plugin.builtIn()) {
        String unused = plugin.checksum().get();
      }
    }
  }
}
