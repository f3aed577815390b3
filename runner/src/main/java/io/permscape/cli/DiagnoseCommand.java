package io.permscape.cli;

import io.permscape.catalog.Catalog;
import io.permscape.experiment.Experiment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diagnose",
    description = "Finds the class, the metric and the operators for an instance.")
final class DiagnoseCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance file.")
  Path file = Path.of("");

  @Mixin InstanceOptions instance = new InstanceOptions();
  @Mixin RunOptions options = new RunOptions();

  @Option(
      names = "--budget",
      paramLabel = "FACTOR",
      description = "Multiplies the work of the race. Default: 1.")
  String budget = "1";

  @Override
  int execute() {
    Catalog catalog = catalog();
    String name = Experiment.stem(file.toString());
    if (instance.index != null) {
      name += "-" + instance.index;
    }
    Map<String, Object> landscape = instance.landscape(file);
    landscape.put("label", name);
    Map<String, Object> step =
        Map.of("analysis", "diagnosis", "landscapes", "problem", "budget", budget);
    Experiment experiment =
        Experiment.of(
            Map.of(
                "name", "Diagnosis of " + name,
                "landscapes", Map.of("problem", landscape),
                "steps", List.of(step)),
            catalog);
    options.run(experiment, Path.of("results", name), options.local(), this);
    return 0;
  }
}
