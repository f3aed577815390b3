package io.permscape.cli;

import io.permscape.api.InputException;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Parameter;
import io.permscape.text.Names;
import io.permscape.text.Suggestions;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "describe", description = "Shows an extension's parameters.")
final class DescribeCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", description = "A name from \"list\".")
  String name = "";

  @Override
  int execute() {
    Catalog catalog = catalog();
    Declaration found = catalog.find(name).orElseThrow(() -> unknown(catalog));
    out().printf("%s (%s, %s)%n", found.name(), found.kind().singular(), found.source());
    out().println(found.description());
    if (!found.groups().isEmpty()) {
      out().println("Groups: " + String.join(", ", found.groups()));
    }
    out().println();
    if (found.parameters().isEmpty()) {
      out().println("It has no parameters.");
      return 0;
    }
    AlignedText table = new AlignedText("parameter", "takes", "default", "meaning");
    for (Parameter one : found.parameters()) {
      table.add(one.name(), one.typeInWords(), one.defaultInWords(), one.description());
    }
    table.print(out());
    return 0;
  }

  private InputException unknown(Catalog catalog) {
    List<String> names = catalog.declarations().stream().map(Declaration::name).toList();
    return new InputException(
        "no extension " + Names.quoted(name) + "; " + Suggestions.wayOut(name, names));
  }
}
