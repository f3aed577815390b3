package io.permscape.cli;

import io.permscape.api.InputException;
import io.permscape.catalog.ExtensionFailure;
import io.permscape.text.Names;
import io.permscape.text.Suggestions;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit code. */
final class Failures {
  private Failures() {}

  static int misuse(ParameterException mistake, String[] args) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    if (args.length == 0) {
      command.usage(err);
    } else {
      err.println(
          mistake instanceof UnmatchedArgumentException unmatched
              ? unknown(unmatched.getUnmatched().get(0), command)
              : mistake.getMessage());
      err.println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    }
    return ExitCode.USAGE;
  }

  private static String unknown(String word, CommandLine command) {
    boolean flag = word.startsWith("-");
    if (!flag && command.getSubcommands().isEmpty()) {
      return "one argument too many: " + Names.quoted(word) + "; put a path with spaces in quotes";
    }
    Set<String> known =
        flag ? command.getCommandSpec().optionsMap().keySet() : command.getSubcommands().keySet();
    return "no %s %s here; %s"
        .formatted(flag ? "flag" : "command", Names.quoted(word), Suggestions.wayOut(word, known));
  }

  static int report(Throwable failure, boolean verbose, PrintWriter err) {
    if (failure instanceof InputException) {
      err.println(failure.getMessage());
    } else if (failure instanceof ExtensionFailure || failure instanceof UncheckedIOException) {
      err.println("error: " + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println(
          "error: out of memory in a heap of %s MB; give it more with JAVA_OPTS=-Xmx8g, or use fewer --threads. Finished work is kept."
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
    } else {
      err.println("error: " + failure + (verbose ? "" : "; --verbose shows where"));
    }
    if (verbose) {
      failure.printStackTrace(err);
    }
    return failure instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }
}
