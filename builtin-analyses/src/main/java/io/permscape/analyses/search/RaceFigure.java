package io.permscape.analyses.search;

import io.permscape.analyses.FigureNames;
import io.permscape.api.Figure;
import io.permscape.api.Mark;
import java.util.List;

/** The figure of a race: mean best cost against generations. */
final class RaceFigure {
  private RaceFigure() {}

  static Figure of(RaceResult result, FigureNames names) {
    Race race = result.race();
    boolean maximised = race.problem().maximised();
    int runs = race.schedule().runs();
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.LINES,
                names.next("race", result.landscape()),
                "Operators on " + result.landscape())
            .caption(
                (maximised ? "Higher" : "Lower")
                    + " is better. Each curve is the best found so far, "
                    + (runs == 1
                        ? "in one run."
                        : "as the mean of " + runs + " runs with its 95% confidence band."))
            .axes("generation", maximised ? "mean best value" : "mean best cost")
            .logX();
    List<Integer> checkpoints = race.checkpoints();
    for (Curve curve : result.curves()) {
      for (int i = 0; i < checkpoints.size(); i++) {
        Estimate mean = curve.at(i).estimate();
        figure.add(
            Mark.point(curve.operator(), checkpoints.get(i), mean.value())
                .within(mean.low().orElse(mean.value()), mean.high().orElse(mean.value())));
      }
    }
    return figure.build();
  }
}
