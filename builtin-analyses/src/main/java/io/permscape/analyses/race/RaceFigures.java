package io.permscape.analyses.race;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Spread;
import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The figures of a race. */
public final class RaceFigures {
  private final RaceResult result;
  private final FigureNames names;
  private final Schedule schedule;
  private final List<Integer> checkpoints;
  private final String entrant;
  private final String cost;

  /** Members of a family have optima of their own, so none is drawn for it. */
  private final Optional<Figure.Line> bestKnown;

  private RaceFigures(RaceResult result, FigureNames names) {
    this.result = result;
    this.names = names;
    Race race = result.race();
    schedule = race.schedule();
    checkpoints = race.checkpoints();
    entrant = race.entrant();
    cost = result.maximised() ? "value" : "cost";
    bestKnown = race.family() ? Optional.empty() : race.subject().bestKnown();
  }

  /** Draws the mean progress, the spread at the end, and the share of runs that reach a target. */
  public static List<Figure> of(RaceResult result, FigureNames names) {
    RaceFigures figures = new RaceFigures(result, names);
    return List.of(figures.progress(), figures.spread(), figures.success());
  }

  private Figure progress() {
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
                direction()
                    + " Each curve is the best found so far, "
                    + (result.ranking().best().runs() == 1
                        ? "in one run."
                        : "as the mean of each "
                            + entrant
                            + "'s runs with its 95% confidence band."))
            .axes(inGenerations ? "generation" : "evaluations", "mean best " + cost)
            .logX();
    List<? extends Number> xs = inGenerations ? checkpoints : schedule.evaluationsAt(checkpoints);
    for (Curve curve : result.curves()) {
      for (int i = 0; i < xs.size(); i++) {
        Interval mean = Interval.ofMean(curve.at(i));
        figure.add(
            mean.around(Mark.point(curve.operator(), xs.get(i).doubleValue(), mean.value())));
      }
    }
    return withBestKnown(figure);
  }

  private Figure spread() {
    Figure.Builder figure =
        start(Figure.Kind.BOXES, "final", "Final " + cost + "s")
            .caption("Where the runs end. " + Spread.CAPTION + " " + direction())
            .axes(entrant, "best " + cost + " of a run");
    for (Ranking.Standing standing : result.ranking().standings()) {
      Spread.add(figure, standing.operator(), result.finalCosts(standing.operator()));
    }
    return withBestKnown(figure);
  }

  /** The target is the best known if a run reaches it, and else the winner's median run. */
  private Figure success() {
    String winner = result.ranking().best().operator();
    double sign = Costs.sign(result.race().subject().problem());
    double[] ends =
        Arrays.stream(result.finalCosts(winner)).map(end -> sign * end).sorted().toArray();
    Optional<Figure.Line> reached =
        bestKnown.filter(
            known ->
                result.curves().stream()
                    .anyMatch(
                        curve -> share(curve, checkpoints.size() - 1, known.intercept()) > 0));
    double target = reached.map(Figure.Line::intercept).orElse(sign * ends[(ends.length - 1) / 2]);
    Figure.Builder figure =
        start(Figure.Kind.LINES, "target", "Runs that reach " + Prose.cost(target))
            .caption(
                "The share of the runs that have reached the target, which is the %s. The sooner a curve rises, the better."
                    .formatted(
                        reached
                            .map(Figure.Line::label)
                            .orElse(cost + " at which the median run of " + winner + " ends")))
            .axes("evaluations", "share of runs")
            .logX();
    List<Long> evaluations = schedule.evaluationsAt(checkpoints);
    for (Curve curve : result.curves()) {
      for (int i = 0; i < evaluations.size(); i++) {
        figure.add(
            Mark.point(curve.operator(), (double) evaluations.get(i), share(curve, i, target)));
      }
    }
    return figure.build();
  }

  private double share(Curve curve, int checkpoint, double target) {
    double sign = Costs.sign(result.race().subject().problem());
    return Arrays.stream(curve.at(checkpoint))
            .map(best -> sign * Costs.change(target, best) <= 0 ? 1 : 0)
            .sum()
        / curve.runs().size();
  }

  private Figure.Builder start(Figure.Kind kind, String prefix, String title) {
    boolean usual = entrant.equals("operator");
    return Figure.builder(
        kind,
        names.next(usual ? prefix : entrant + "-" + prefix, result.landscape()),
        title + " on " + result.landscape() + (usual ? "" : ", by " + entrant));
  }

  private String direction() {
    return (result.maximised() ? "Higher" : "Lower") + " is better.";
  }

  private Figure withBestKnown(Figure.Builder figure) {
    bestKnown.ifPresent(line -> figure.line(line.label(), line.intercept(), 0));
    return figure.build();
  }
}
