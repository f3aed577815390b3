package io.permscape.analyses.race;

import io.permscape.analyses.FigureNames;
import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.toolkit.statistics.Interval;
import java.util.List;

/** The figure of a race: mean best cost against the work done. */
public final class RaceFigure {
  private RaceFigure() {}

  /** Draws a curve for each operator. */
  public static Figure of(RaceResult result, FigureNames names) {
    Schedule schedule = result.race().schedule();
    String entrant = result.race().entrant();
    boolean inGenerations = schedule.hasGenerations();
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.LINES,
                names.next(entrant.equals("operator") ? "race" : entrant + "s", result.landscape()),
                Character.toUpperCase(entrant.charAt(0))
                    + entrant.substring(1)
                    + "s on "
                    + result.landscape())
            .caption(
                (result.maximised() ? "Higher" : "Lower")
                    + " is better. Each curve is the best found so far, "
                    + (result.ranking().best().runs() == 1
                        ? "in one run."
                        : "as the mean of each "
                            + entrant
                            + "'s runs with its 95% confidence band."))
            .axes(
                inGenerations ? "generation" : "evaluations",
                result.maximised() ? "mean best value" : "mean best cost")
            .logX();
    List<Integer> checkpoints = result.race().checkpoints();
    List<? extends Number> xs = inGenerations ? checkpoints : schedule.evaluationsAt(checkpoints);
    for (Curve curve : result.curves()) {
      for (int i = 0; i < xs.size(); i++) {
        Interval mean = Interval.ofMean(curve.at(i));
        figure.add(
            mean.around(Mark.point(curve.operator(), xs.get(i).doubleValue(), mean.value())));
      }
    }
    return figure.build();
  }
}
