package io.permscape.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs whole programs one at a time, each in a new folder, and measures them from outside. */
final class Processes {
  private static final int MEMORY_POLL_MILLIS = 50;
  private static final String OUTPUT = "stdout.txt";

  private final Path root;
  private final Path scratch;

  /**
   * A program that has ended well.
   *
   * @param megabytes its peak resident memory, or 0 where the system does not tell
   */
  record Finished(Path folder, double seconds, double megabytes) {
    static Finished median(List<Finished> rounds) {
      return rounds.stream()
          .sorted(Comparator.comparingDouble(Finished::seconds))
          .toList()
          .get(rounds.size() / 2);
    }

    /** Reads what it printed, as CSV. */
    List<NamedCsvRecord> printed() throws IOException {
      return csv(folder.resolve(OUTPUT));
    }

    /** Returns the place of a result file. */
    Path result(String file) {
      return folder.resolve("out").resolve(file);
    }

    /** Reads a result table. */
    List<NamedCsvRecord> table(String file) throws IOException {
      return csv(result(file));
    }

    static List<NamedCsvRecord> csv(Path file) throws IOException {
      try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
        return reader.stream().toList();
      }
    }
  }

  Processes(Path root) throws IOException {
    this.root = root;
    scratch = Files.createTempDirectory(root.resolve("benchmarks/target"), "runs-");
  }

  Path root() {
    return root;
  }

  /** Runs an experiment in the 256 MB heap that the whole study is meant to fit. */
  Finished experiment(String yaml, int threads) throws IOException, InterruptedException {
    return experiment(root.resolve("permscape"), yaml, threads);
  }

  /** Does so through another launcher. */
  Finished experiment(Path launcher, String yaml, int threads)
      throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createTempFile(scratch, "experiment-", ".yaml"), yaml);
    ProcessBuilder command =
        new ProcessBuilder(
            launcher.toAbsolutePath().toString(),
            "run",
            file.toString(),
            "--out",
            "out",
            "--threads",
            Integer.toString(threads));
    command.environment().put("JAVA_OPTS", "-Xmx256m");
    return measure(command);
  }

  /** Runs a command through the launcher, as a user does. */
  Finished permscape(String... arguments) throws IOException, InterruptedException {
    return measure(launcher(arguments));
  }

  /** Runs one of the rival's programs on this JDK, with the JDK's defaults. */
  Finished rival(Class<?> main, Object... arguments) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = root.resolve("benchmarks/target/benchmarks.jar").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp", jar, main.getName()));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    return measure(new ProcessBuilder(command));
  }

  private ProcessBuilder launcher(String... arguments) {
    List<String> command = new ArrayList<>(List.of(root.resolve("permscape").toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  private Finished measure(ProcessBuilder command) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, "process-");
    Path errors = folder.resolve("stderr.txt");
    command.directory(folder.toFile());
    command.redirectOutput(folder.resolve(OUTPUT).toFile()).redirectError(errors.toFile());
    long start = System.nanoTime();
    Process process = command.start();
    double megabytes = 0;
    while (!process.waitFor(MEMORY_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      megabytes = Math.max(megabytes, peakMegabytes(process));
    }
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(command.command() + " failed:\n" + Files.readString(errors));
    }
    return new Finished(folder, seconds, megabytes);
  }

  private static double peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) * 1024 / 1e6)
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
