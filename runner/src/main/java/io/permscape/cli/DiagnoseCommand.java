package io.permscape.cli;

import io.permscape.catalog.Catalog;
import io.permscape.execution.EngineModule;
import io.permscape.execution.Runner;
import io.permscape.experiment.Experiment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diagnose",
    description = "Finds the class, the metric, the operators and a good solution for instances.")
final class DiagnoseCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "INSTANCE",
      description =
          "Instance files, folders of them, or plugins' landscapes by name. \"--index all\" takes all that a file holds.")
  List<Path> paths = new ArrayList<>();

  @Mixin InstanceOptions instance = new InstanceOptions();
  @Mixin RunOptions options = new RunOptions();

  @Option(
      names = "--search",
      paramLabel = "NAME",
      description =
          "The search that the operators race in; see \"list searches\". Default: annealing.")
  @Nullable String search;

  @Option(
      names = "--budget",
      paramLabel = "FACTOR",
      description = "Multiplies the work of the race. Default: 1.")
  String budget = "1";

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "Caps all evaluations of the cost together, for one that is slow to compute.")
  @Nullable String evaluations;

  @Option(
      names = "--crossovers",
      description = "Also races the crossovers, with the winning mutation, against it alone.")
  boolean crossovers;

  @Override
  int execute() {
    Runner runner = runner();
    Catalog catalog = runner.catalog();
    InstanceSet set = new InstanceSet(paths, instance, catalog, err());
    Map<String, Object> declared = new LinkedHashMap<>();
    set.landscapes()
        .values()
        .forEach(
            one ->
                declared.put("problem" + (declared.isEmpty() ? "" : "-" + declared.size()), one));
    Map<String, Object> step = new LinkedHashMap<>(Map.of("analysis", "diagnosis"));
    step.put("budget", budget);
    if (search != null) {
      step.put("search", search);
    }
    if (evaluations != null) {
      step.put("evaluations", evaluations);
    }
    if (crossovers) {
      step.put("crossovers", Catalog.ALL);
    }
    String name = name(set);
    Experiment experiment =
        Experiment.of(
            Map.of("name", "Diagnosis of " + name, "landscapes", declared, "steps", List.of(step)),
            catalog);
    options.run(runner, experiment, name, paths, EngineModule.local(options.threads.count()), this);
    if (set.unreadable() == 0) {
      return ExitCode.OK;
    }
    out().flush();
    err()
        .printf(
            "%s could not be read, as said above; the results cover the others.%n",
            set.unreadable() == 1 ? "One file" : set.unreadable() + " files");
    return ExitCode.USAGE;
  }

  /** Names the results after what was typed. */
  private String name(InstanceSet set) {
    Path first = paths.get(0).toAbsolutePath().normalize();
    if (paths.size() == 1 && !Files.isDirectory(first) && set.landscapes().size() == 1) {
      return set.landscapes().keySet().iterator().next();
    }
    return Experiment.stem(first.toString())
        + (paths.size() == 1 ? "-all" : "-and-" + (paths.size() - 1) + "-more");
  }
}
