package io.permscape.benchmarks;

import io.permscape.benchmarks.Processes.Finished;
import io.permscape.benchmarks.Scoreboard.Unit;
import io.permscape.benchmarks.rival.RivalGenetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Times the crossover study as whole processes, for one run of every crossover, start-up included.
 * The rival's kendall-tau is so slow that it gets rows of its own.
 */
record CrossoversPart(Scoreboard board, Processes processes, boolean smoke) {
  private static final List<String> SLOW = List.of("kendall-tau");
  private static final List<String> OTHERS =
      List.of("exact-match", "cyclic-edge", "cyclic-r-type", "lee");
  private static final List<String> ALL = Stream.concat(SLOW.stream(), OTHERS.stream()).toList();
  private static final int RUNS = 2;

  private static final String STUDY =
      """
      landscapes:
      %s
      steps:
        - {id: race, analysis: crossover-comparison, crossovers: paper, runs: %s, generations: %s}
      """;

  void run() throws IOException, InterruptedException {
    int generations = smoke ? 10 : 10_000;
    double rivalOthers = rival(OTHERS, 1, generations).seconds();
    double rival = rivalOthers + rival(SLOW, 1, generations).seconds();
    double others = study(OTHERS, RUNS, generations, 2).seconds() / RUNS;
    double ours = others + study(SLOW, RUNS, generations, 2).seconds() / RUNS;
    double alone = study(ALL, RUNS, generations, 1).seconds() / RUNS;
    board.faster("crossover study, a run", Unit.SECONDS, ours, rival, 4);
    board.compares("crossover study, a run, one thread", Unit.SECONDS, alone, rival);
    board.compares("crossover study, against one thread", Unit.SECONDS, ours, alone);
    board.compares("crossover study without kendall-tau, a run", Unit.SECONDS, others, rivalOthers);

    // The timed runs are too few to compare their means, so many short ones do that.
    int shorter = smoke ? 10 : 100;
    StudyPart.compareMeans(
        board,
        "The crossover study",
        study(ALL, 30, shorter, 2).table("race/summary.csv"),
        rival(ALL, 3, shorter).printed());
    if (!smoke) {
      board.within("crossovers in the quickstart, median of 3", addedToTheQuickstart(), 1);
    }
  }

  private Finished study(List<String> anchors, int runs, int generations, int threads)
      throws IOException, InterruptedException {
    List<String> landscapes =
        anchors.stream()
            .map("  %1$s: {type: haystack, metric: %1$s, size: 100}"::formatted)
            .toList();
    return processes.experiment(
        STUDY.formatted(String.join("\n", landscapes), runs, generations), threads);
  }

  private Finished rival(List<String> anchors, int runs, int generations)
      throws IOException, InterruptedException {
    return processes.rival(RivalGenetic.class, String.join(",", anchors), runs, generations);
  }

  private double addedToTheQuickstart() throws IOException, InterruptedException {
    Path file = processes.root().resolve("examples/quickstart.yaml");
    String with = Files.readString(file);
    String without = with.replace("metric-pca\n", "metric-pca\n    crossovers: []\n");
    double[] added = new double[3];
    for (int k = 0; k < added.length; k++) {
      added[k] =
          processes.experiment(with, 2).seconds() - processes.experiment(without, 2).seconds();
    }
    Arrays.sort(added);
    return added[1];
  }
}
