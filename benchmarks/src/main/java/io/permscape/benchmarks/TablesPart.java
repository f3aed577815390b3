package io.permscape.benchmarks;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.permscape.benchmarks.Processes.Finished;
import io.permscape.benchmarks.Scoreboard.Unit;
import io.permscape.benchmarks.rival.RivalMetrics;
import io.permscape.benchmarks.rival.RivalTables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Times the published PCA and FDC tables as whole processes. */
record TablesPart(Scoreboard board, Processes processes, boolean smoke) {
  private static final String TABLES =
      """
      landscapes:
        tsp: {type: circle-tsp, size: 20}
        atsp: {type: circle-atsp, size: 20}
        exact-match: {type: haystack, metric: exact-match, size: 10, noise: 0.5}
        kendall-tau: {type: haystack, metric: kendall-tau, size: 10, noise: 0.5}
        lee: {type: haystack, metric: lee, size: 10, noise: 0.5}
      steps:
        - {id: enumerated, analysis: metric-pca, size: %s, samples: all, metrics: paper, operators: [], crossovers: []}
        - {id: sampled, analysis: metric-pca, size: 50, samples: %s, metrics: paper, operators: [], crossovers: []}
        - {id: fdc, analysis: fdc, samples: %s, metrics: paper}
      """;

  private static final String ONE_PCA =
      """
      steps:
        - {id: sampled, analysis: metric-pca, size: 50, samples: %s, metrics: paper, operators: [], crossovers: []}
      """;

  /** A process of a few seconds varies by a tenth, so each side gives the median of this many. */
  private static final int ROUNDS = 3;

  /** Two sampled correlations may lie this many standard errors apart. */
  private static final double STANDARD_ERRORS = 4.5;

  void againstRival() throws IOException, InterruptedException {
    int enumerated = smoke ? 7 : 10;
    int fdcSamples = smoke ? 5_000 : 100_000;
    String yaml = TABLES.formatted(enumerated, pcaSamples(), fdcSamples);
    List<Finished> twoThreads = new ArrayList<>();
    List<Finished> oneThread = new ArrayList<>();
    List<Finished> rivals = new ArrayList<>();
    for (int round = 0; round < (smoke ? 1 : ROUNDS); round++) {
      twoThreads.add(processes.experiment(yaml, 2));
      oneThread.add(processes.experiment(yaml, 1));
      rivals.add(processes.rival(RivalTables.class, enumerated, pcaSamples(), fdcSamples));
    }
    Finished ours = Finished.median(twoThreads);
    Finished alone = Finished.median(oneThread);
    Finished rival = Finished.median(rivals);
    board.faster("PCA and FDC tables", Unit.SECONDS, ours.seconds(), rival.seconds(), 10);
    board.compares(
        "PCA and FDC tables, one thread", Unit.SECONDS, alone.seconds(), rival.seconds());
    board.compares(
        "PCA and FDC tables, memory", Unit.MEGABYTES, ours.megabytes(), rival.megabytes());

    List<NamedCsvRecord> theirs = rival.printed();
    board.agree(
        "Enumerated PCA", largestGap("enumerated", matrix(ours, "enumerated"), theirs), 1e-9);
    board.agree(
        "Sampled PCA", largestGap("sampled", matrix(ours, "sampled"), theirs), noise(pcaSamples()));
    Map<List<String>, String> fdc = new HashMap<>();
    for (NamedCsvRecord row : ours.table("fdc/fdc.csv")) {
      fdc.put(List.of(row.getField("landscape"), row.getField("metric")), row.getField("fdc"));
    }
    board.agree("FDC", largestGap("fdc", fdc, theirs), noise(fdcSamples));
  }

  void scaling() throws IOException, InterruptedException {
    String larger = ONE_PCA.formatted(10 * pcaSamples());
    Finished small = processes.experiment(ONE_PCA.formatted(pcaSamples()), 2);
    Finished large = processes.experiment(larger, 2);
    Finished alone = processes.experiment(larger, 1);
    board.grows(
        "PCA, against 10 times the samples", Unit.SECONDS, small.seconds(), large.seconds(), 11);
    if (small.megabytes() > 0) {
      board.grows(
          "PCA, against 10 times the samples, memory",
          Unit.MEGABYTES,
          small.megabytes(),
          large.megabytes(),
          1.2);
    }
    board.faster(
        "PCA of 10 times the samples, against one thread",
        Unit.SECONDS,
        large.seconds(),
        alone.seconds(),
        1.8);
  }

  private int pcaSamples() {
    return smoke ? 20_000 : 3_628_800;
  }

  private static double noise(int samples) {
    return STANDARD_ERRORS * Math.sqrt(2.0 / samples);
  }

  private static Map<List<String>, String> matrix(Finished ours, String step) throws IOException {
    Map<List<String>, String> cells = new HashMap<>();
    for (NamedCsvRecord row : ours.table(step + "/correlation.csv")) {
      for (String metric : RivalMetrics.PAPER) {
        cells.put(List.of(row.getField("metric"), metric), row.getField(metric));
      }
    }
    return cells;
  }

  private static double largestGap(
      String step, Map<List<String>, String> ours, List<NamedCsvRecord> theirs) {
    return theirs.stream()
        .filter(row -> row.getField("step").equals(step))
        .mapToDouble(
            row -> {
              List<String> cell = List.of(row.getField("row"), row.getField("metric"));
              return Math.abs(
                  Double.parseDouble(ours.getOrDefault(cell, "NaN"))
                      - Double.parseDouble(row.getField("correlation")));
            })
        .max()
        .orElseThrow();
  }
}
