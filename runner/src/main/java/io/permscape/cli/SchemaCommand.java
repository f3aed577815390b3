package io.permscape.cli;

import io.permscape.experiment.ExperimentSchema;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Prints a JSON Schema of experiment files, for editors.")
final class SchemaCommand extends Subcommand {
  @Override
  int execute() {
    out().println(ExperimentSchema.of(catalog()));
    return 0;
  }
}
