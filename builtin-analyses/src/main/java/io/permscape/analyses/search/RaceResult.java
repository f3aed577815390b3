package io.permscape.analyses.search;

import io.permscape.api.Configured;
import io.permscape.api.MutationOperator;
import java.util.ArrayList;
import java.util.List;

/** A race that has been run. */
record RaceResult(Race race, List<Curve> curves, Ranking ranking) {
  /** Reads the results of {@link Race#runs}. */
  static List<RaceResult> of(List<Race> races, List<double[]> results) {
    List<RaceResult> finished = new ArrayList<>();
    int read = 0;
    for (Race race : races) {
      List<Curve> curves = new ArrayList<>();
      for (Configured<MutationOperator> operator : race.operators()) {
        curves.add(
            new Curve(operator.label(), results.subList(read, read + race.schedule().runs())));
        read += race.schedule().runs();
      }
      int scored = race.checkpoints().indexOf(race.scoredGeneration());
      finished.add(
          new RaceResult(race, curves, Ranking.of(curves, scored, race.problem().maximised())));
    }
    return finished;
  }

  String landscape() {
    return race.problem().label();
  }
}
