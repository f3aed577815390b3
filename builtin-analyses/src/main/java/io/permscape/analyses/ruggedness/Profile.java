package io.permscape.analyses.ruggedness;

import io.permscape.analyses.verdicts.Leaders;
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
    List<Interval> autocorrelations,
    List<Walk> walks) {

  static Profile of(String landscape, String operator, List<Walk> walks) {
    Map<Measure, Interval> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      measures.put(measure, measure.estimate(walks));
    }
    List<Interval> autocorrelations =
        IntStream.rangeClosed(1, walks.get(0).lags())
            .mapToObj(lag -> Measure.autocorrelation(walks, lag))
            .toList();
    return new Profile(landscape, operator, measures, autocorrelations, walks);
  }

  Interval get(Measure measure) {
    return measures.getOrDefault(measure, Interval.bare(Double.NaN));
  }

  /**
   * Returns those whose autocorrelation at a lag may be the highest, or with a sign of -1 the
   * lowest.
   */
  static List<Profile> leaders(List<Profile> profiles, int lag, int sign) {
    return Leaders.of(
        profiles.stream().filter(p -> p.at(lag).isDefined()).toList(),
        p -> sign * p.at(lag).value(),
        p -> Leaders.pseudoValues(p.walks(), some -> sign * Walk.autocorrelation(some, lag)));
  }

  Interval at(int lag) {
    return autocorrelations.get(lag - 1);
  }

  /** Tells whether no move changed the cost. */
  boolean isNeutral() {
    return get(Measure.NEUTRALITY).value() == 1;
  }
}
