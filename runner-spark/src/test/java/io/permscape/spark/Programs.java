package io.permscape.spark;

import static java.util.concurrent.TimeUnit.MINUTES;

import io.permscape.cli.Main;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The ways in which a user starts Permscape. */
final class Programs {
  static final Path ROOT = Path.of(System.getProperty("permscape.root"));
  static final Path MODULE = ROOT.resolve("runner-spark");
  static final Path PLAIN_JAR = ROOT.resolve("runner/target/permscape.jar");
  static final Path SPARK_JAR = MODULE.resolve("target/permscape-spark.jar");
  static final Path SPARK_LIBRARIES = MODULE.resolve("target/spark/jars");

  private static final String JAVA_HOME = System.getProperty("java.home");
  private static final String JAVA = Path.of(JAVA_HOME, "bin", "java").toString();
  // These runs are all start-up, which the first compiler alone gets through sooner.
  private static final String QUICK = "-XX:TieredStopAtLevel=1";

  /** An exit code, with standard output and error together. */
  record Ending(int exit, String text) {
    /** Returns the text without the lines that depend on timing: progress, and a slow start. */
    List<String> message() {
      return text.lines()
          .filter(
              line -> !line.matches(".* tasks\\), .* left|.*: done in .*|spark: Initial job .*"))
          .toList();
    }
  }

  /** A started program. Closing it kills it. */
  record Running(Process process, Path log) implements AutoCloseable {
    Ending finish() throws Exception {
      try (Running self = this) {
        if (!process.waitFor(10, MINUTES)) {
          throw new AssertionError("it did not end: " + Files.readString(log));
        }
        return new Ending(process.exitValue(), Files.readString(self.log));
      }
    }

    @Override
    public void close() throws IOException {
      process.destroyForcibly();
      Files.deleteIfExists(log);
    }
  }

  private Programs() {}

  static Ending inProcess(List<String> args, String... more) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);
    int exit = Main.run(both, both, join(args, List.of(more)).toArray(String[]::new));
    return new Ending(exit, text.toString());
  }

  static Running jar(Path jar, List<String> args) throws IOException {
    return start("", join(List.of(JAVA, QUICK, "-jar", jar.toString()), args));
  }

  static Running launcher(String master, String javaOptions, List<String> args) throws IOException {
    return start(
        QUICK + " -Dspark.executor.extraJavaOptions=" + QUICK + " " + javaOptions,
        join(
            join(List.of(ROOT.resolve("permscape").toString()), args),
            List.of("--engine", "spark", "--master", master)));
  }

  /** Runs what the script {@code spark-submit} runs, with nothing of ours on the class path. */
  static Running submit(String master, List<String> args) throws IOException {
    return start(
        "",
        join(
            List.of(
                JAVA,
                QUICK,
                "@" + MODULE.resolve("jvm.options"),
                "-cp",
                SPARK_LIBRARIES + File.separator + "*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                master,
                "--conf",
                "spark.executor.extraJavaOptions=" + QUICK,
                SPARK_JAR.toString()),
            args));
  }

  static Running start(String javaOptions, List<String> command) throws IOException {
    Path log = Files.createTempFile("permscape", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", JAVA_HOME);
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().remove("PERMSCAPE_PLUGINS");
    return new Running(builder.start(), log);
  }

  private static List<String> join(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
