package io.permscape.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description = {
      "Prints a table of ratios against JavaPermutationTools 6.0.1. Run it on two idle cores.",
      "The exit code is 1 if the answers of the two sides differ; a missed target is only marked."
    })
public final class Benchmarks implements Callable<Integer> {
  private enum Part {
    TABLES,
    STUDY,
    CROSSOVERS,
    ANNEALING,
    RELEASE,
    SCALING,
    LIST,
    DIAGNOSE,
    ADVICE,
    PROGRAMS,
    NETWORKS,
    DISTANCES
  }

  @Parameters(
      paramLabel = "PART",
      description =
          "tables, study, crossovers, annealing, release, scaling, list, diagnose, advice, networks, programs or distances. Default: all.")
  private List<Part> parts = new ArrayList<>();

  @Option(
      names = "--smoke",
      description = "Tiny sizes: checks the answers, but times mean nothing.")
  private boolean smoke;

  @Option(
      names = "--instances",
      paramLabel = "DIR",
      description =
          "Holds berlin52.tsp, nug30.dat and pr2392.tsp at any depth, for diagnose and networks; and for advice a list, expected.csv, with the columns file, index and size.")
  private @Nullable Path instances;

  @Option(
      names = "--release",
      paramLabel = "FILE",
      description = "The launcher of an earlier release, for the part of that name.")
  private @Nullable Path release;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description =
          "Our runs in the study, a multiple of 10; twice that on one problem. Default: ${DEFAULT-VALUE}.")
  private int runs = 30;

  @Option(
      names = "--rival-runs",
      paramLabel = "N",
      description = "The rival's runs in the study. Default: ${DEFAULT-VALUE}.")
  private int rivalRuns = 1;

  @Option(
      names = "--metrics",
      split = ",",
      paramLabel = "NAME",
      description = "The metrics for distances. Default: all that both sides have.")
  private List<String> metrics = new ArrayList<>();

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  private final CommandLine commandLine = new CommandLine(this);

  private Benchmarks() {}

  /** Runs the parts that the arguments name. */
  public static void main(String[] args) {
    System.exit(
        new Benchmarks().commandLine.setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    require(runs > 0 && runs % 10 == 0, "--runs takes a positive multiple of 10");
    require(rivalRuns > 0, "--rival-runs takes a positive number");
    require(
        DistancePart.metrics().containsAll(metrics), "--metrics takes " + DistancePart.metrics());
    require(
        instances == null
            ? List.of(Part.DIAGNOSE, Part.ADVICE, Part.NETWORKS).stream().noneMatch(parts::contains)
            : Files.isDirectory(instances),
        "diagnose, advice and networks need --instances with a folder");

    require(release != null || !parts.contains(Part.RELEASE), "release needs --release");
    Processes processes =
        new Processes(Path.of(System.getProperty("permscape.root", ".")).toRealPath());
    processes.permscape("list"); // Lets the launcher do what it does only once.
    PrintWriter out = commandLine.getOut();
    out.printf(
        "Java %s, %s processors. A ratio is the second figure over the first, and the second is"
            + " the rival's unless the row says otherwise.%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors());
    Scoreboard board = new Scoreboard(out);
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      run(part, board, processes);
    }
    return board.finish() ? 0 : 1;
  }

  private void run(Part part, Scoreboard board, Processes processes)
      throws IOException, InterruptedException, RunnerException {
    switch (part) {
      case TABLES -> new TablesPart(board, processes, smoke).againstRival();
      case SCALING -> new TablesPart(board, processes, smoke).scaling();
      case STUDY -> new StudyPart(board, processes, runs, rivalRuns, smoke ? 100 : 10_000).run();
      case CROSSOVERS -> new CrossoversPart(board, processes, smoke).run();
      case ANNEALING -> new AnnealingPart(board, processes, smoke).run();
      case RELEASE -> {
        if (release != null) {
          new StudyPart(board, processes, smoke ? 2 : 40, rivalRuns, smoke ? 100 : 1000)
              .againstRelease(release);
        }
      }
      case LIST -> new CommandsPart(board, processes, smoke).list();
      case DIAGNOSE -> {
        if (instances != null) {
          new CommandsPart(board, processes, smoke).diagnose(instances);
        }
      }
      case ADVICE -> {
        if (instances != null) {
          new AdvicePart(board, processes, smoke).run(instances);
        }
      }
      case PROGRAMS -> new ProgramsPart(board, processes, smoke).run(processes.root());
      case NETWORKS -> {
        if (instances != null) {
          new CommandsPart(board, processes, smoke).networks(instances);
        }
      }
      case DISTANCES -> {
        List<String> byDefault = smoke ? List.of("kendall-tau") : DistancePart.metrics();
        new DistancePart(board, smoke).run(metrics.isEmpty() ? byDefault : metrics);
      }
    }
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(commandLine, message);
    }
  }
}
