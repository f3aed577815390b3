package io.permscape.cli;

import io.permscape.api.InputException;
import io.permscape.catalog.ExtensionFailure;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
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
      err.println(mistake.getMessage());
      UnmatchedArgumentException.printSuggestions(mistake, err);
      err.println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    }
    return ExitCode.USAGE;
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
