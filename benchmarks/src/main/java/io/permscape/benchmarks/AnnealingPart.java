package io.permscape.benchmarks;

import io.permscape.benchmarks.Processes.Finished;
import io.permscape.benchmarks.Scoreboard.Unit;
import io.permscape.benchmarks.rival.RivalAnnealing;
import java.io.IOException;

/**
 * Times annealing by reversal on one thread, as whole processes. Each side makes as many runs as
 * take some seconds, and times are compared for one evaluation, start-up included.
 */
record AnnealingPart(Scoreboard board, Processes processes, boolean smoke) {
  private static final String RUNS =
      """
      landscapes: {tour: {type: random-tsp, size: %s}}
      steps:
        - {id: race, analysis: operator-comparison, operators: [reversal], search: annealing, runs: %s, evaluations: %s}
      """;

  /** The sides cool differently and draw their own tours, so their costs are only roughly alike. */
  private static final double COST_RATIO = 1.3;

  void run() throws IOException, InterruptedException {
    compare(100, smoke ? 200_000 : 40_000_000, smoke ? 2 : 10, 10);
    if (!smoke) {
      compare(2392, 4_000_000, 100, 100);
    }
  }

  private void compare(int cities, long evaluations, int runs, double times)
      throws IOException, InterruptedException {
    Finished ours = processes.experiment(RUNS.formatted(cities, runs, evaluations), 1);
    Finished rival = processes.rival(RivalAnnealing.class, cities, evaluations);
    double scale = 1e9 / (double) evaluations;
    String work = "annealing on " + cities + " cities";
    board.faster(
        work + ", an evaluation",
        Unit.NANOSECONDS,
        scale * ours.seconds() / runs,
        scale * rival.seconds(),
        times);
    double mean = Double.parseDouble(ours.table("race/ranking.csv").get(0).getField("mean"));
    board.agree(
        "Our cost over the rival's, " + work,
        mean / Double.parseDouble(rival.printed().get(0).getField("best")),
        COST_RATIO);
  }
}
