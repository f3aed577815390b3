package io.permscape.cli;

import io.permscape.catalog.Catalog;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.experiment.Experiment;
import java.nio.file.Path;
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
    Catalog catalog = catalog();
    // The run will need the checksums, and reading the experiment leaves a core free for them.
    ForkJoinPool.commonPool().execute(() -> hashBuiltIns(catalog));
    options.run(
        Experiment.read(file, catalog),
        Path.of("results", Experiment.stem(file.toString())),
        options.engine(engine, master, catalog),
        this);
    return 0;
  }

  private static void hashBuiltIns(Catalog catalog) {
    for (LoadedPlugin plugin : catalog.plugins()) {
      if (plugin.builtIn()) {
        String unused = plugin.checksum().get();
      }
    }
  }
}
