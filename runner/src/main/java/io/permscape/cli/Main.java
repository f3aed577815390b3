package io.permscape.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.permscape.execution.Runner;
import io.permscape.execution.Version;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;

/** The program {@code permscape}. */
@Command(
    name = "permscape",
    description = "Fitness landscape analysis of permutation problems.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Versions.class,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      RunCommand.class,
      ValidateCommand.class,
      DiagnoseCommand.class,
      ReportCommand.class,
      EvaluateCommand.class,
      DistanceCommand.class,
      ListCommand.class,
      DescribeCommand.class,
      SchemaCommand.class,
      PluginCommand.class,
      HelpCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Runner.claimJvm();
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Runs a command in this process, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int code =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(Path.class, Main::path)
            .setParameterExceptionHandler(Failures::misuse)
            .execute(args);
    if (out.checkError() && code == 0) {
      err.println("error: standard output could not be written in full");
      code = 1;
    }
    err.flush();
    return code;
  }

  private static Path path(String typed) {
    try {
      return Path.of(typed);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(
          "\"%s\" is not a path on this system; if it has letters beyond ASCII, use a UTF-8 locale, as with LC_ALL=C.UTF-8"
              .formatted(typed));
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)),
        stream.equals(FileDescriptor.err));
  }

  static final class Versions implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"permscape " + Version.current()};
    }
  }
}
