package io.permscape.cli;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.authoring.ExtensionCheck;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.execution.Runner;
import io.permscape.programs.ProgramExtension;
import io.permscape.testkit.Checks.Result;
import io.permscape.testkit.Checks.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Tests each extension of a plugin against its contract.")
final class PluginCheckCommand extends Subcommand {
  @Parameters(paramLabel = "PLUGIN", description = "A JAR, a folder of JARs, or a program.")
  Path source = Path.of("");

  @Override
  int execute() {
    List<LoadedPlugin> loaded = load(List.of(source));
    List<LoadedPlugin> checked = loaded.stream().filter(plugin -> !plugin.builtIn()).toList();
    if (checked.isEmpty()) {
      throw new InputException(source + ": no JAR in this folder; name the plugin's JAR");
    }
    List<LoadedPlugin> all = new ArrayList<>(loaded);
    all.addAll(companions(checked));
    Catalog catalog = Runner.tried(all).catalog();

    List<Result> results = new ArrayList<>();
    for (Declaration extension : catalog.declarations()) {
      if (checked.contains(extension.plugin())) {
        out().println(extension.kind().singular() + " " + extension.name());
        out().flush();
        for (Result result : ExtensionCheck.run(catalog, extension)) {
          print(result);
          results.add(result);
        }
        out().println();
      }
    }
    long failed = count(results, Status.FAILED);
    out()
        .printf(
            "%s passed, %s failed, %s not checked. Parameters had their default values.%n",
            count(results, Status.PASSED), failed, count(results, Status.SKIPPED));
    return failed == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /** Returns the other plugins, which defaults may name, less any installed copy of this one. */
  private List<LoadedPlugin> companions(List<LoadedPlugin> checked) {
    List<String> taken = checked.stream().flatMap(plugin -> names(plugin).stream()).toList();
    List<String> checksums = checked.stream().map(plugin -> plugin.checksum().get()).toList();
    List<LoadedPlugin> companions = new ArrayList<>();
    for (LoadedPlugin other : load(pluginSources())) {
      if (other.builtIn() || checksums.contains(other.checksum().get())) {
        continue;
      }
      if (Collections.disjoint(names(other), taken)) {
        companions.add(other);
      } else {
        err().println("note: " + other.name() + " has the same names, so a run cannot load both");
      }
    }
    return companions;
  }

  private static List<String> names(LoadedPlugin plugin) {
    return Stream.concat(
            plugin.extensions().stream()
                .map(type -> type.getAnnotation(Extension.class))
                .filter(Objects::nonNull)
                .map(Extension::name),
            plugin.programExtensions().stream().map(ProgramExtension::name))
        .toList();
  }

  private void print(Result result) {
    String status =
        switch (result.status()) {
          case PASSED -> "passed";
          case FAILED -> "FAILED";
          case SKIPPED -> "not checked";
        };
    String detail = result.detail().isEmpty() ? "" : ": " + result.detail();
    out().printf("  %-11s  %s%s%n", status, result.name(), detail);
  }

  private static long count(List<Result> results, Status status) {
    return results.stream().filter(result -> result.status() == status).count();
  }
}
