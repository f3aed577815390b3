package io.permscape.cli;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.experiment.Selection;
import io.permscape.text.Numbers;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "evaluate", description = "Prints the cost of a solution to an instance.")
final class EvaluateCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance file.")
  Path file = Path.of("");

  @Mixin InstanceOptions instance = new InstanceOptions();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SOLUTION",
      description = "The solution file. Default: the instance's own order.")
  @Nullable Path solution;

  @Override
  int execute() {
    Map<String, Object> declared = instance.landscape(file);
    if (solution != null) {
      declared.put("solution", solution);
    }
    Landscape landscape = Selection.configure(catalog(), Landscape.class, declared).create();
    Permutation order =
        solution == null ? Permutation.identity(landscape.size()) : landscape.optima().get(0);
    landscape.notes().forEach(note -> err().println("note: " + note));
    out().println(new BigDecimal(Numbers.plain(landscape.cost(order))).toPlainString());
    return 0;
  }
}
