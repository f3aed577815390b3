package io.permscape.analyses.cloud;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Gallery;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Subject;
import io.permscape.analyses.cloud.NeighboursTask.Parent;
import io.permscape.analyses.optima.Cloud;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Moments;
import java.util.List;
import java.util.function.Predicate;

/** Puts densities and clouds into sentences and figures, a landscape at a time. */
final class CloudFindings {
  /** A sentence leaves out an interval of less width than this. */
  private static final double NARROW = 0.02;

  private final Findings.Builder findings = Findings.builder();
  private final FigureNames names = new FigureNames();
  private final CloudTables tables = new CloudTables();
  private boolean anyCloud;

  void add(Subject subject, Density density, List<NeighbourCloud> clouds) {
    String landscape = subject.label();
    tables.add(landscape, density);
    clouds.forEach(cloud -> tables.add(landscape, cloud));
    subject.notes().forEach(findings::note);
    String measured =
        density.isExact()
            ? "its " + Prose.count(density.count(), "solution")
            : Prose.count(density.count(), "random solution");
    if (density.isFlat()) {
      findings.sentence(
          "%s is flat over %s: the cost is always %s."
              .formatted(landscape, measured, Prose.cost(density.lowest())));
      return;
    }
    findings
        .sentence(
            "On %s, the costs of %s lie between %s and %s, with mean %s and standard deviation %s."
                .formatted(
                    landscape,
                    measured,
                    Prose.cost(density.lowest()),
                    Prose.cost(density.highest()),
                    Prose.mean(density.mean().value()),
                    Prose.mean(density.sd())))
        .figure(histogram(subject, density));
    addNote(
        "On %s no move of %s leads to another solution.",
        landscape, clouds, c -> c.parents().isEmpty());
    List<NeighbourCloud> sloping = clouds.stream().filter(c -> c.slope().isDefined()).toList();
    addNote(
        "On %s random moves stand for the neighbourhood of %s, so the best neighbour is only the best of those.",
        landscape, sloping, cloud -> !cloud.listed());
    if (!sloping.isEmpty()) {
      anyCloud = true;
      findings.sentence(slopes(landscape, sloping)).figure(evolvability(subject, sloping));
      sloping.forEach(
          cloud ->
              findings.figure(
                  Gallery.folded(scatter(subject, cloud), "Fitness clouds on " + landscape)));
    }
  }

  private void addNote(
      String note, String landscape, List<NeighbourCloud> clouds, Predicate<NeighbourCloud> test) {
    List<String> operators = clouds.stream().filter(test).map(NeighbourCloud::operator).toList();
    if (!operators.isEmpty()) {
      findings.note(note.formatted(landscape, Prose.list(operators)));
    }
  }

  private static String slopes(String landscape, List<NeighbourCloud> clouds) {
    return "On %s, an average move keeps this share of a solution's lead over the mean cost: %s."
        .formatted(landscape, Prose.list(clouds.stream().map(CloudFindings::slope).toList()));
  }

  private static String slope(NeighbourCloud cloud) {
    Interval slope = cloud.slope();
    String share = Prose.percent(slope.value()) + " under " + cloud.operator();
    if (cloud.exact() || (slope.hasBounds() && slope.high() - slope.low() < NARROW)) {
      return share;
    }
    return slope.hasBounds()
        ? "%s (%s to %s)".formatted(share, Prose.percent(slope.low()), Prose.percent(slope.high()))
        : share + " (from too few samples to trust)";
  }

  private Figure histogram(Subject subject, Density density) {
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.LINES,
                names.next("density", subject.label()),
                "Density of states of " + subject.label())
            .axes(Cloud.costTitle(subject.problem().maximised()), "share of solutions")
            .caption(
                "The share of the solutions in each bin of cost. The faster it falls towards the"
                    + " good end, the rarer good solutions are.");
    for (Density.Bin bin : density.histogram()) {
      figure.add(Mark.point("", bin.middle(), (double) bin.points() / density.count()));
    }
    return figure.build();
  }

  private Figure evolvability(Subject subject, List<NeighbourCloud> clouds) {
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.LINES,
                names.next("evolvability", subject.label()),
                "Evolvability on " + subject.label())
            .axes(Cloud.costTitle(subject.problem().maximised()), "share of better neighbours")
            .caption(
                "How often a move improves a solution of that cost. A curve that stays high towards"
                    + " the good end keeps a search going. Bands are 95% intervals.");
    for (NeighbourCloud cloud : clouds) {
      for (List<Parent> bin : cloud.bins()) {
        Interval share = cloud.evolvability(bin);
        double cost = NeighbourCloud.mean(bin, Parent::cost);
        figure.add(share.around(Mark.point(cloud.operator(), cost, share.value())));
      }
    }
    return figure.build();
  }

  private Figure scatter(Subject subject, NeighbourCloud cloud) {
    String cost = Cloud.costTitle(subject.problem().maximised());
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.POINTS,
                names.next("cloud", subject.label() + "-" + cloud.operator()),
                "Fitness cloud of %s on %s".formatted(cloud.operator(), subject.label()))
            .axes("solution's " + cost, "neighbour's " + cost)
            .caption(
                "Each solution has a point for the mean of its neighbours, and one for the best of"
                    + " them. A narrow, rising cloud means that good solutions have good neighbours.");
    List<Parent> parents = cloud.parents();
    for (int k : Cloud.spread(parents.size(), Cloud.POINTS).toArray()) {
      Parent parent = parents.get(k);
      figure.add(Mark.point("mean neighbour", parent.cost(), parent.mean()));
      figure.add(Mark.point("best neighbour", parent.cost(), parent.best()));
    }
    Moments mean = new Moments(2);
    Moments best = new Moments(2);
    for (Parent parent : parents) {
      mean.add(parent.cost(), parent.mean());
      best.add(parent.cost(), parent.best());
    }
    Cloud.fit(figure, "fit of the mean neighbour", mean, 1);
    Cloud.fit(figure, "fit of the best neighbour", best, 1);
    return figure.build();
  }

  Findings build() {
    if (anyCloud) {
      findings.note(
          "In the table, a negative slope coefficient of 0 is read as easy, but it is no safe measure of"
              + " difficulty: it depends heavily on the least number of points in a bin, as"
              + " negative-slope.csv shows, and many hard problems give 0.");
    }
    tables.build().forEach(findings::table);
    return findings.build();
  }
}
