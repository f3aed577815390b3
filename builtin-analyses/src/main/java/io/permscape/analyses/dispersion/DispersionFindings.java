package io.permscape.analyses.dispersion;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Headings;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Results;
import io.permscape.analyses.Rows;
import io.permscape.analyses.Subject;
import io.permscape.analyses.dispersion.Elites.Elite;
import io.permscape.analyses.dispersion.Elites.Spread;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Significance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Puts the spreads of each landscape into sentences, a table and figures. */
final class DispersionFindings {
  private final Findings.Builder findings = Findings.builder();
  private final FigureNames names = new FigureNames();
  private final Table.Builder table =
      Headings.table(
              "dispersion",
              "Dispersion",
              "landscape",
              "metric",
              "quantile",
              "threshold",
              "points",
              "measured",
              "distance",
              "baseline",
              "difference",
              "ratio",
              "low",
              "high")
          .caption(
              "The mean distance between the points as good as the threshold, against the baseline"
                  + " between all points. A ratio below 1 means that good solutions lie close"
                  + " together; the bounds are of a 95% interval, and an exact ratio has none.");

  private DispersionFindings() {}

  static Findings of(List<Elites> all, Results results) {
    DispersionFindings parts = new DispersionFindings();
    for (Elites elites : all) {
      parts.add(elites, elites.spreads(results.of(elites.tasks())));
    }
    return parts.findings.table(parts.table.build()).build();
  }

  private void add(Elites elites, List<Spread> spreads) {
    Subject subject = elites.subject();
    for (Spread spread : spreads) {
      table.row(
          Rows.of(
              subject.label(),
              spread.metric(),
              spread.elite().quantile(),
              spread.elite().threshold(),
              spread.elite().numbers().size(),
              spread.measured(),
              cell(spread.distance()),
              cell(spread.baseline()),
              cell(spread.distance() - spread.baseline()),
              spread.ratio()));
    }
    subject.notes().forEach(findings::note);
    if (!elites.tooSlow().isEmpty()) {
      findings.note(
          "On %s these metrics were left out, as too slow at size %s: %s."
              .formatted(subject.label(), subject.size(), Prose.list(elites.tooSlow())));
    }
    List<Spread> telling =
        spreads.stream()
            .filter(s -> s.ratio().isDefined() && s.elite().numbers().size() < elites.points())
            .toList();
    if (telling.isEmpty()) {
      findings.sentence(
          "On %s there is no dispersion to tell: no metric gives a distance between best solutions that stand out from the rest."
              .formatted(subject.label()));
    } else {
      findings.sentence(verdict(elites, telling)).figure(figure(subject.label(), telling));
    }
  }

  private static Object cell(double value) {
    return Interval.bare(value).cells().get(0);
  }

  /** Speaks of the smallest elite that can be judged, and of every metric that passes the test. */
  private static String verdict(Elites elites, List<Spread> spreads) {
    String landscape = elites.subject().label();
    Optional<Elite> smallest =
        spreads.stream()
            .filter(spread -> spread.exact() || spread.ratio().hasBounds())
            .map(Spread::elite)
            .min(Comparator.comparingDouble(Elite::quantile));
    if (smallest.isEmpty()) {
      return "On %s the best solutions are too few to tell whether they lie close together; take more samples, or a larger quantile."
          .formatted(landscape);
    }
    List<Spread> own =
        spreads.stream().filter(spread -> spread.elite().equals(smallest.get())).toList();
    double[] chances = Significance.holm(own.stream().mapToDouble(Spread::chance).toArray());
    List<String> closer = new ArrayList<>();
    for (int k = 0; k < own.size(); k++) {
      Spread spread = own.get(k);
      if (Costs.change(1, spread.ratio().value()) < 0
          && (spread.exact() || chances[k] < Significance.LEVEL)) {
        closer.add("%s (%s)".formatted(spread.metric(), Prose.fixed(spread.ratio().value(), 3)));
      }
    }
    String best =
        "On %s, the best %s of %s solutions"
            .formatted(
                landscape,
                Prose.count(smallest.get().numbers().size()),
                Prose.count(elites.points()));
    return closer.isEmpty()
        ? best + " are not clearly closer together than solutions in general."
        : "%s are closer together than solutions in general. The ratio of the two mean distances is below 1 under %s."
            .formatted(best, Prose.list(closer));
  }

  private Figure figure(String landscape, List<Spread> spreads) {
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.LINES,
                names.next("dispersion", landscape),
                "Dispersion on " + landscape)
            .axes("share of the sample that counts as best", "ratio of mean distances")
            .logX()
            .caption(
                "A curve that falls below 1 towards the left means that the better the solutions,"
                    + " the closer together they lie. Bands are 95% intervals.");
    for (Spread spread : spreads) {
      Interval ratio = spread.ratio();
      figure.add(
          ratio.around(Mark.point(spread.metric(), spread.elite().quantile(), ratio.value())));
    }
    return figure.build();
  }
}
