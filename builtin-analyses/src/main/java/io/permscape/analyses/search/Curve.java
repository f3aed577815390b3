package io.permscape.analyses.search;

import java.util.List;

/** One operator's runs on one landscape: for each run, the best cost at each checkpoint. */
record Curve(String operator, List<double[]> runs) {
  double best(int run, int checkpoint) {
    return runs.get(run)[checkpoint];
  }

  Sample at(int checkpoint) {
    return Sample.of(runs.size(), run -> best(run, checkpoint));
  }
}
