package io.permscape.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "plugin",
    description = "Makes a plugin project, or tests a plugin.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {PluginNewCommand.class, PluginCheckCommand.class})
final class PluginCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;
}
