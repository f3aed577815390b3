package io.permscape.analyses.race;

import io.permscape.toolkit.statistics.Values;
import java.util.ArrayList;
import java.util.List;

/** One operator's runs on one landscape: the results of its {@link Run}s, by their number. */
public record Curve(String operator, List<double[]> runs) {
  /** Deals out the results of runs that were made {@linkplain Run#IN_TURNS in turns}. */
  static List<Curve> dealt(List<String> entrants, List<double[]> results) {
    List<Curve> curves = entrants.stream().map(one -> new Curve(one, new ArrayList<>())).toList();
    for (int i = 0; i < results.size(); i++) {
      curves.get(i % curves.size()).runs.add(results.get(i));
    }
    return curves;
  }

  /** Returns each run's best cost at a checkpoint. */
  public double[] at(int checkpoint) {
    return runs.stream().mapToDouble(run -> run[checkpoint]).toArray();
  }

  double mean(int checkpoint) {
    return Values.mean(at(checkpoint));
  }

  /** Returns its first runs alone. */
  Curve first(int count) {
    return new Curve(operator, runs.subList(0, count));
  }
}
