package io.permscape.cli;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.experiment.Selection;
import io.permscape.results.InputRecord;
import io.permscape.text.Numbers;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

  @Option(
      names = "--solution-as",
      paramLabel = "orders|ranks",
      description = "Whether the solution lists the elements in order, or each one's position.")
  @Nullable String solutionAs;

  @Override
  int execute() {
    Map<String, Object> declared = instance.landscape(file);
    if (solution != null) {
      declared.put("solution", solution);
    }
    declared.computeIfAbsent("solution-as", key -> solutionAs);
    Landscape landscape = Selection.configure(catalog(), Landscape.class, declared).create();
    InputRecord.of("", landscape).print(err());
    List<Permutation> orders =
        solution == null ? List.of(Permutation.identity(landscape.size())) : landscape.optima();
    List<String> costs =
        orders.stream()
            .map(order -> new BigDecimal(Numbers.plain(landscape.cost(order))).toPlainString())
            .toList();
    if (costs.size() > 1) {
      err()
          .printf(
              "note: %s holds %s solutions, and the cost of the first is printed; they cost %s%n",
              solution, costs.size(), String.join(", ", costs));
    }
    String which = solution == null ? "the file's own order" : "the solution";
    landscape
        .decodeSolution(orders.get(0))
        .ifPresent(decoded -> err().println(which + " is " + decoded.summary()));
    err().flush();
    out().println(costs.get(0));
    return 0;
  }
}
