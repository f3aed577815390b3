package io.permscape.testing;

import io.permscape.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs commands as a user would. */
public final class Cli {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("permscape.root"));

  /** What a command gave. */
  public record Output(int exit, String out, String err) {}

  private Cli() {}

  /** Runs a command in this process. */
  public static Output run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Output(exit, out.toString(), err.toString());
  }

  /** Runs a command in a process of its own, from the packaged JAR. */
  public static Output launch(String... args) {
    return finish(process(List.of(), args));
  }

  /** Returns such a process, not yet started, which sees none of the developer's own plugins. */
  public static ProcessBuilder process(List<String> jvmOptions, String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dpermscape.home=" + ROOT.resolve("runner/target"));
    command.addAll(jvmOptions);
    command.addAll(List.of("-jar", ROOT.resolve("runner/target/permscape.jar").toString()));
    command.addAll(List.of(args));
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().remove("PERMSCAPE_PLUGINS");
    return process;
  }

  /** Starts a process, and waits for it. */
  public static Output finish(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("permscape", ".out");
      Path err = Files.createTempFile("permscape", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        if (!process.waitFor(10, TimeUnit.MINUTES)) {
          throw new AssertionError(builder.command() + " did not end: " + Files.readString(err));
        }
        return new Output(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }
}
