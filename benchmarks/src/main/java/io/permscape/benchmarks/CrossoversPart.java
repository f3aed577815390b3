package io.permscape.benchmarks;

import io.permscape.benchmarks.Processes.Finished;
import io.permscape.benchmarks.Scoreboard.Unit;
import io.permscape.benchmarks.rival.RivalGenetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Times the crossover study as whole processes: one run of every crossover, start-up included. */
record CrossoversPart(Scoreboard board, Processes processes, boolean smoke) {
  private static final List<String> ANCHORS =
      List.of("exact-match", "cyclic-edge", "cyclic-r-type", "kendall-tau", "lee");
  private static final int RUNS = 3;

  private static final String STUDY =
      """
      landscapes:
      %s
      steps:
        - {id: race, analysis: crossover-comparison, crossovers: paper, runs: %s, generations: %s}
      """;

  void run() throws IOException, InterruptedException {
    int generations = smoke ? 10 : 10_000;
    double rival = rival(1, generations).seconds();
    double ours = study(RUNS, generations, 2).seconds() / RUNS;
    double alone = study(RUNS, generations, 1).seconds() / RUNS;
    board.faster("crossover study, a run", Unit.SECONDS, ours, rival, 4);
    board.compares("crossover study, a run, one thread", Unit.SECONDS, alone, rival);
    board.compares("crossover study, against one thread", Unit.SECONDS, ours, alone);

    // The timed runs are too few to compare their means, so many short ones do that.
    int shorter = smoke ? 10 : 100;
    StudyPart.compareMeans(
        board,
        "The crossover study",
        study(30, shorter, 2).table("race/summary.csv"),
        rival(3, shorter).printed());
    if (!smoke) {
      board.within("crossovers in the quickstart, median of 3", addedToTheQuickstart(), 1);
    }
  }

  private Finished study(int runs, int generations, int threads)
      throws IOException, InterruptedException {
    List<String> landscapes =
        ANCHORS.stream()
            .map("  %1$s: {type: haystack, metric: %1$s, size: 100}"::formatted)
            .toList();
    return processes.experiment(
        STUDY.formatted(String.join("\n", landscapes), runs, generations), threads);
  }

  private Finished rival(int runs, int generations) throws IOException, InterruptedException {
    return processes.rival(RivalGenetic.class, String.join(",", ANCHORS), runs, generations);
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
