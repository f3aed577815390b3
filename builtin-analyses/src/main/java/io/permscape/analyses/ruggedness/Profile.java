package io.permscape.analyses.ruggedness;

import io.permscape.toolkit.statistics.Interval;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The ruggedness of one landscape under one operator.
 *
 * @param autocorrelations at lags 1, 2 and so on
 */
record Profile(
    String landscape,
    String operator,
    Map<Measure, Interval> measures,
    List<Interval> autocorrelations) {

  static Profile of(String landscape, String operator, List<Walk> walks) {
    Map<Measure, Interval> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      measures.put(measure, measure.estimate(walks));
    }
    List<Interval> autocorrelations =
        IntStream.rangeClosed(1, walks.get(0).lags())
            .mapToObj(lag -> Measure.autocorrelation(walks, lag))
            .toList();
    return new Profile(landscape, operator, measures, autocorrelations);
  }

  Interval get(Measure measure) {
    return measures.getOrDefault(measure, Interval.bare(Double.NaN));
  }

  /** Tells whether no move changed the cost. */
  boolean isNeutral() {
    return get(Measure.NEUTRALITY).value() == 1;
  }
}
