package io.permscape.benchmarks;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.permscape.benchmarks.Processes.Finished;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Holds the advice of a diagnosis against a judge that it has never met: late acceptance, with
 * longer runs and another seed.
 */
record AdvicePart(Scoreboard board, Processes processes, boolean smoke) {
  private static final int RUNS = 8;
  private static final int EVALUATIONS_PER_ELEMENT = 3000;

  /** An operator's final costs under the judge. */
  private record Judged(double mean, double sd) {
    boolean isBadBeside(Judged best) {
      double error = Math.sqrt((sd * sd + best.sd * best.sd) / RUNS);
      return Math.abs(mean - best.mean) > Math.max(3 * error, 0.01 * Math.abs(best.mean));
    }
  }

  void run(Path instances) throws IOException, InterruptedException {
    List<NamedCsvRecord> listed =
        Finished.csv(instances.resolve("expected.csv")).stream()
            .filter(row -> size(row) >= 20 && size(row) <= 150)
            .limit(smoke ? 1 : Long.MAX_VALUE)
            .toList();
    StringBuilder landscapes = new StringBuilder("landscapes:\n");
    StringBuilder trials = new StringBuilder("steps:\n");
    for (int k = 0; k < listed.size(); k++) {
      NamedCsvRecord row = listed.get(k);
      String index = row.getField("index");
      landscapes.append(
          "  i%s: {type: instance, file: '%s'%s}\n"
              .formatted(
                  k,
                  instances.resolve(row.getField("file")).toRealPath(),
                  index.isEmpty() ? "" : ", index: " + index));
      trials.append(
          "  - {id: i%1$s, analysis: operator-comparison, landscapes: i%1$s, runs: %2$s, evaluations: %3$s, search: {type: late-acceptance, history: 50}}\n"
              .formatted(k, RUNS, EVALUATIONS_PER_ELEMENT * size(row)));
    }
    Finished judge = processes.experiment("seed: 2\n" + landscapes + trials, 2);
    List<NamedCsvRecord> advice =
        processes
            .experiment(landscapes + "steps: [{analysis: diagnosis}]", 2)
            .table("diagnosis/ranking.csv");
    List<Boolean> winners = new ArrayList<>();
    List<Boolean> recommended = new ArrayList<>();
    for (int k = 0; k < listed.size(); k++) {
      List<Boolean> bad = badness("i" + k, advice, judge);
      winners.add(bad.get(0));
      recommended.addAll(bad);
    }
    board.rarely("bad winners", Collections.frequency(winners, true), winners.size(), 1.0 / 30);
    board.rarely(
        "bad among the recommended",
        Collections.frequency(recommended, true),
        recommended.size(),
        0.08);
  }

  /** Tells of each recommended operator, best first, whether the judge found it bad. */
  private static List<Boolean> badness(
      String landscape, List<NamedCsvRecord> advice, Finished judge) throws IOException {
    Map<String, Judged> last = new HashMap<>();
    for (NamedCsvRecord row : judge.table(landscape + "/summary.csv")) {
      last.put(
          row.getField("operator"),
          new Judged(
              Double.parseDouble(row.getField("mean")), Double.parseDouble(row.getField("sd"))));
    }
    Function<NamedCsvRecord, Judged> judged =
        row -> Objects.requireNonNull(last.get(row.getField("operator")));
    Judged best = judged.apply(judge.table(landscape + "/ranking.csv").get(0));
    return advice.stream()
        .filter(row -> row.getField("landscape").equals(landscape))
        .filter(row -> row.getField("verdict").equals("recommended"))
        .map(row -> judged.apply(row).isBadBeside(best))
        .toList();
  }

  private static int size(NamedCsvRecord row) {
    return Integer.parseInt(row.getField("size"));
  }
}
