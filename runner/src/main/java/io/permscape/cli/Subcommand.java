package io.permscape.cli;

import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.discovery.PluginSources;
import io.permscape.experiment.Selection;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: the common flags, the streams, and the handling of failures. */
@Command(sortOptions = false, sortSynopsis = false)
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--plugins",
      paramLabel = "DIR_OR_JAR",
      description = "Loads plugins from here too; may be repeated.")
  List<Path> plugins = new ArrayList<>();

  @Option(names = "--verbose", description = "Shows the stack trace of a failure.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  /** Does the command's work, and returns its exit code. */
  abstract int execute();

  @Override
  public final Integer call() {
    try {
      return execute();
    } catch (RuntimeException | Error e) {
      out().flush();
      return Failures.report(e, verbose, err());
    }
  }

  final List<Path> pluginSources() {
    return PluginSources.of(plugins);
  }

  /** Loads the built-ins and the plugins, anew on each call. */
  final Catalog catalog() {
    Catalog catalog = Catalog.of(Discovery.load(pluginSources()));
    Selection.tryPlugins(catalog);
    return catalog;
  }

  final PrintWriter out() {
    return commandLine().getOut();
  }

  final PrintWriter err() {
    return commandLine().getErr();
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
