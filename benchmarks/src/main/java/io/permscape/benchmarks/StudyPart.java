package io.permscape.benchmarks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingDouble;
import static java.util.stream.Collectors.toMap;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.permscape.benchmarks.Processes.Finished;
import io.permscape.benchmarks.Scoreboard.Unit;
import io.permscape.benchmarks.rival.RivalStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Times the operator study as whole processes, with fewer runs than the published 100. The rival
 * makes fewer still, so times are compared for one run of every operator, start-up included.
 */
record StudyPart(Scoreboard board, Processes processes, int runs, int rivalRuns, int generations) {
  private static final List<String> PROBLEMS =
      List.of("tsp", "atsp", "exact-match", "kendall-tau", "lee");

  private static final String STUDY =
      """
      landscapes:
        tsp: {type: random-tsp, size: 100}
        atsp: {type: random-atsp, size: 100}
        exact-match: {type: haystack, metric: exact-match, size: 100}
        kendall-tau: {type: haystack, metric: kendall-tau, size: 100}
        lee: {type: haystack, metric: lee, size: 100}
      steps:
        - id: race
          analysis: operator-comparison
          landscapes: %s
          operators: paper
          runs: %s
          generations: %s
      """;

  /** The chance that the check of the means fails though both sides are right. */
  private static final double FALSE_ALARM = 0.001;

  void run() throws IOException, InterruptedException {
    double rivalSeconds = 0;
    List<NamedCsvRecord> rivalRows = new ArrayList<>();
    for (String problem : PROBLEMS) {
      // Start-up weighs more on one problem than on five, so each gets twice the runs.
      Finished ours = study(List.of(problem), 2 * runs, 2);
      Finished rival = processes.rival(RivalStudy.class, problem, rivalRuns, generations);
      double seconds = rival.seconds() / rivalRuns;
      board.faster(
          "study of " + problem + ", a run", Unit.SECONDS, ours.seconds() / (2 * runs), seconds, 6);
      rivalSeconds += seconds;
      rivalRows.addAll(rival.printed());
    }
    Finished ours = study(PROBLEMS, runs, 2);
    board.faster("study in all, a run", Unit.SECONDS, ours.seconds() / runs, rivalSeconds, 20);
    Finished alone = study(PROBLEMS, runs, 1);
    board.compares(
        "study in all, a run, one thread", Unit.SECONDS, alone.seconds() / runs, rivalSeconds);
    board.faster("study, against one thread", Unit.SECONDS, ours.seconds(), alone.seconds(), 1.8);
    Finished tenth = study(PROBLEMS, runs / 10, 2);
    board.grows(
        "study, against 10 times the runs", Unit.SECONDS, tenth.seconds(), ours.seconds(), 11);
    board.compares(
        "study, against 10 times the runs, memory",
        Unit.MEGABYTES,
        tenth.megabytes(),
        ours.megabytes());

    long mismatch = Files.mismatch(ours.result("race/runs.csv"), alone.result("race/runs.csv"));
    board.agree("Bytes of the study's runs on one thread and on two", mismatch < 0 ? 0 : 1, 0);
    compareMeans(board, "The study", ours.table("race/summary.csv"), rivalRows);
  }

  /** Takes turns with an earlier release, whose runs must be the same bytes. */
  void againstRelease(Path launcher) throws IOException, InterruptedException {
    processes.experiment(launcher, STUDY.formatted("tsp", 2, 1), 2); // Lets it build.
    for (String problem : PROBLEMS) {
      List<Finished> ours = new ArrayList<>();
      List<Finished> theirs = new ArrayList<>();
      for (int round = 0; round < 3; round++) {
        ours.add(study(List.of(problem), runs, 2));
        theirs.add(processes.experiment(launcher, STUDY.formatted(problem, runs, generations), 2));
      }
      Finished now = Finished.median(ours);
      Finished then = Finished.median(theirs);
      board.faster(
          problem + ", against the release", Unit.SECONDS, now.seconds(), then.seconds(), 1.5);
      long mismatch = Files.mismatch(now.result("race/runs.csv"), then.result("race/runs.csv"));
      board.agree("Bytes of the runs on " + problem, mismatch < 0 ? 0 : 1, 0);
    }
  }

  private Finished study(List<String> problems, int runsOfEach, int threads)
      throws IOException, InterruptedException {
    return processes.experiment(STUDY.formatted(problems, runsOfEach, generations), threads);
  }

  /** A t-test for each mean with Bonferroni's correction; the spread is that of our many runs. */
  static void compareMeans(
      Scoreboard board,
      String study,
      List<NamedCsvRecord> summary,
      List<NamedCsvRecord> rivalRows) {
    Map<List<String>, DoubleSummaryStatistics> theirs =
        rivalRows.stream()
            .collect(groupingBy(StudyPart::cell, summarizingDouble(row -> number(row, "best"))));
    Map<List<String>, NamedCsvRecord> ours =
        summary.stream().collect(toMap(StudyPart::cell, row -> row));
    double runs = number(summary.get(0), "runs");
    double gap = 0;
    for (Map.Entry<List<String>, DoubleSummaryStatistics> cell : theirs.entrySet()) {
      NamedCsvRecord row = Objects.requireNonNull(ours.get(cell.getKey()));
      double theirMean = cell.getValue().getAverage();
      // Costs are whole numbers, so a few equal runs do not show a spread of zero.
      double sd = Math.max(1, number(row, "sd"));
      double standardError = sd * Math.sqrt(1 / runs + 1.0 / cell.getValue().getCount());
      gap = Math.max(gap, Math.abs(number(row, "mean") - theirMean) / standardError);
    }
    double tail = FALSE_ALARM / 2 / theirs.size();
    double allowed = new TDistribution(runs - 1).inverseCumulativeProbability(1 - tail);
    board.agree(study + "'s " + theirs.size() + " means, in standard errors", gap, allowed);
  }

  private static List<String> cell(NamedCsvRecord row) {
    return List.of(row.getField("landscape"), row.getField(1), row.getField("generation"));
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }
}
