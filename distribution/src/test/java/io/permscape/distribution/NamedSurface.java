package io.permscape.distribution;

import com.google.common.io.Resources;
import io.permscape.Permscape;
import io.permscape.api.Findings;
import io.permscape.api.Table;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Parameter;
import io.permscape.cli.Main;
import io.permscape.discovery.Discovery;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What experiment files and scripts rely on, one fact a line. */
record NamedSurface(List<String> facts) {
  private static final Pattern RANGE = Pattern.compile("(.* takes )(\\S+) to (\\S+)");

  static NamedSurface current() throws IOException {
    List<String> facts = new ArrayList<>();
    Catalog.of(Discovery.builtIn()).declarations().forEach(one -> addExtension(facts, one));
    addCommand(facts, new CommandLine(Main.class).getCommandSpec());
    String yaml =
        Resources.toString(
            NamedSurface.class.getResource("every-table.yaml"), StandardCharsets.UTF_8);
    for (Map.Entry<String, Findings> step : Permscape.yaml(yaml).run().entrySet()) {
      step.getValue().tables().forEach(table -> addTable(facts, step.getKey(), table));
    }
    return new NamedSurface(facts.stream().sorted().toList());
  }

  /** Returns the earlier facts that no longer hold. A range may have widened. */
  List<String> breaksOf(NamedSurface earlier) {
    return earlier.facts.stream()
        .filter(old -> !facts.contains(old) && facts.stream().noneMatch(now -> widens(now, old)))
        .toList();
  }

  private static boolean widens(String fact, String earlier) {
    Matcher now = RANGE.matcher(fact);
    Matcher old = RANGE.matcher(earlier);
    return old.matches()
        && now.matches()
        && now.group(1).equals(old.group(1))
        && Double.parseDouble(now.group(2)) <= Double.parseDouble(old.group(2))
        && Double.parseDouble(now.group(3)) >= Double.parseDouble(old.group(3));
  }

  private static void addExtension(List<String> facts, Declaration extension) {
    String name = extension.kind().singular() + " " + extension.name();
    List<Parameter> parameters = extension.parameters();
    facts.add(
        name
            + " needs "
            + parameters.stream()
                .filter(Parameter::required)
                .map(Parameter::name)
                .sorted()
                .toList());
    extension.groups().forEach(group -> facts.add(name + " is in the group " + group));
    for (Parameter parameter : parameters) {
      String key = name + ": " + parameter.name();
      if (!parameter.required()) {
        facts.add(key + " defaults to " + parameter.defaultInWords());
      }
      if (!parameter.emptyWord().isEmpty()) {
        facts.add(key + " takes " + parameter.emptyWord());
      }
      if (parameter.element().isEnum()) {
        parameter.choices().forEach(choice -> facts.add(key + " takes " + choice));
      } else if (Number.class.isAssignableFrom(parameter.element())) {
        facts.add(key + " takes " + parameter.min() + " to " + parameter.max());
        if (!parameter.wholeNumber()) {
          facts.add(key + " takes fractions");
        }
      } else {
        facts.add(key + " takes " + parameter.typeInWords());
      }
    }
  }

  private static void addCommand(List<String> facts, CommandSpec command) {
    String name = "command " + command.qualifiedName();
    facts.add(name + " needs " + command.args().stream().filter(arg -> arg.required()).count());
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        facts.add(name + ": " + flag + (option.arity().max() > 0 ? " VALUE" : ""));
      }
    }
    for (PositionalParamSpec argument : command.positionalParameters()) {
      facts.add(name + ": argument " + (argument.index().min() + 1));
    }
    command.subcommands().values().forEach(child -> addCommand(facts, child.getCommandSpec()));
  }

  private static void addTable(List<String> facts, String analysis, Table table) {
    for (int i = 0; i < table.columns().size(); i++) {
      facts.add(
          "table %s/%s: column %s is %s"
              .formatted(analysis, table.name(), i + 1, table.columns().get(i)));
    }
  }
}
