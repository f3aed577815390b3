package io.permscape.cli;

import io.permscape.api.InputException;
import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.discovery.PluginSources;
import io.permscape.execution.Runner;
import io.permscape.programs.ProgramHost;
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
      paramLabel = "PATH",
      description = "Loads a JAR, a folder of JARs, a .py file or an executable; may be repeated.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--program-timeout",
      paramLabel = "SECONDS",
      converter = WholeNumber.class,
      description = "How long a program may take for one answer. Default: ${DEFAULT-VALUE}.")
  long programTimeout = ProgramHost.USUAL_TIME_LIMIT;

  private @Nullable ProgramHost programs;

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
    try (ProgramHost running = new ProgramHost(programTimeout, err()::println)) {
      if (programTimeout < 1) {
        throw new InputException(
            "--program-timeout takes seconds from 1 up, not " + programTimeout);
      }
      programs = running;
      return execute();
    } catch (RuntimeException | Error e) {
      out().flush();
      return Failures.report(e, verbose, err());
    }
  }

  final List<Path> pluginSources() {
    return PluginSources.of(plugins);
  }

  /**
   * Returns the built-ins and the plugins of these sources, whose programs end with the command.
   */
  final List<LoadedPlugin> load(List<Path> sources) {
    return Discovery.load(sources, Objects.requireNonNull(programs));
  }

  /** Loads the built-ins and the plugins, anew on each call. */
  final Runner runner() {
    return Runner.tried(load(pluginSources()));
  }

  final Catalog catalog() {
    return runner().catalog();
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
