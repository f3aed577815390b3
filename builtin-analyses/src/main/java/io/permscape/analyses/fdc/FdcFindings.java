package io.permscape.analyses.fdc;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Results;
import io.permscape.analyses.Rows;
import io.permscape.analyses.fdc.Survey.Reading;
import io.permscape.analyses.optima.Cloud;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import io.permscape.toolkit.statistics.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Puts the readings of each landscape into sentences, a table and figures. */
final class FdcFindings {
  static final String TABLE = "fdc";

  /** Below this, Jones and Forrest count a correlation as no guide. */
  private static final double WEAK = 0.15;

  private final Findings.Builder findings = Findings.builder();
  private final FigureNames names = new FigureNames();
  private final List<Mark> cells = new ArrayList<>();
  private final List<Figure> clouds = new ArrayList<>();
  private final Table.Builder table =
      Table.builder(
              TABLE,
              "Fitness distance correlation",
              "landscape",
              "metric",
              "fdc",
              "low",
              "high",
              "samples",
              "reference",
              "best")
          .caption(
              "Positive means that nearer is better; low and high bound a 95% interval. Each"
                  + " landscape's best metric is marked.");

  private FdcFindings() {}

  static Findings of(List<Survey> surveys, Results results) {
    FdcFindings parts = new FdcFindings();
    for (Survey survey : surveys) {
      parts.add(survey, survey.readings(results.of(survey.tasks())));
    }
    return parts.build();
  }

  private void add(Survey survey, List<Reading> readings) {
    String landscape = survey.subject().label();
    // By the lower end, so that a metric with few samples cannot win by luck.
    Optional<Reading> best =
        readings.stream()
            .filter(reading -> reading.fdc().isDefined())
            .max(Comparator.comparingDouble(reading -> reading.fdc().low()));
    for (Reading reading : readings) {
      boolean isBest = best.equals(Optional.of(reading));
      table.row(
          Rows.of(
              landscape,
              reading.metric(),
              reading.fdc(),
              reading.moments().count(),
              survey.reference().basis().label,
              isBest ? "yes" : "no"));
      if (isBest) {
        table.mark();
      }
      if (reading.fdc().isDefined()) {
        cells.add(Mark.cell(reading.metric(), landscape, reading.fdc().value()));
      }
    }
    findings.sentence(
        best.map(reading -> verdict(survey, reading))
            .orElseGet(() -> noVerdict(landscape, readings)));
    best.ifPresent(reading -> clouds.add(cloud(survey, reading)));
    addNotes(survey, readings);
  }

  private static String verdict(Survey survey, Reading best) {
    Interval fdc = best.fdc();
    String sentence =
        fdc.value() >= WEAK && fdc.low() > 0
            ? "On %1$s, the distance to %2$s predicts cost best under %3$s: FDC %4$s (%5$s to %6$s)."
            : "On %1$s, the distance to %2$s is a poor guide to cost; the best metric is %3$s: FDC %4$s (%5$s to %6$s).";
    return sentence.formatted(
        survey.subject().label(),
        survey.reference().basis().phrase,
        best.metric(),
        Prose.fixed(fdc.value(), 3),
        Prose.fixed(fdc.low(), 3),
        Prose.fixed(fdc.high(), 3));
  }

  private static String noVerdict(String landscape, List<Reading> readings) {
    return !readings.isEmpty() && readings.stream().allMatch(Reading::isCostConstant)
        ? "%s is flat: every sample has the same cost, so there is no correlation."
            .formatted(landscape)
        : "On %s no metric gives a correlation.".formatted(landscape);
  }

  private void addNotes(Survey survey, List<Reading> readings) {
    String landscape = survey.subject().label();
    survey.subject().notes().forEach(findings::note);
    if (survey.reference().basis() == Reference.Basis.BEST_FOUND) {
      findings.note(
          "%s lists no optimum. The best solution that local search found, of cost %s, stands in for it."
              .formatted(landscape, Prose.cost(survey.reference().cost())));
    }
    List<String> constant =
        readings.stream().filter(Reading::isDistanceConstant).map(Reading::metric).toList();
    if (!constant.isEmpty() && !readings.stream().allMatch(Reading::isCostConstant)) {
      findings.note(
          "On %s every sample is equally far under %s, which leaves no correlation."
              .formatted(landscape, Prose.list(constant)));
    }
    if (!survey.tooSlow().isEmpty()) {
      findings.note(
          "Left out on %s as too slow at size %s: %s. Give a number of samples to measure them all the same."
              .formatted(landscape, survey.subject().size(), Prose.list(survey.tooSlow())));
    }
  }

  private Figure cloud(Survey survey, Reading best) {
    String landscape = survey.subject().label();
    Figure.Builder figure =
        Cloud.figure(
            names.next("cost-distance", landscape),
            "Cost against distance on " + landscape,
            best.metric(),
            survey.subject().problem().maximised(),
            "a random permutation, at its distance from " + survey.reference().basis().phrase,
            "that the cost leads a search there");
    best.points().forEach(figure::add);
    return figure.build();
  }

  private Findings build() {
    if (!cells.isEmpty()) {
      Figure.Builder figure =
          Figure.builder(Figure.Kind.HEAT_MAP, TABLE, "Fitness distance correlation")
              .axes("landscape", "FDC")
              .caption(
                  "Read down a column: the metrics nearest to 1 measure the feature that drives that"
                      + " landscape's cost.");
      cells.forEach(figure::add);
      findings.figure(figure.build());
    }
    clouds.forEach(findings::figure);
    return findings.table(table.build()).build();
  }
}
