package io.permscape.analyses.fdc;

import static io.permscape.analyses.verdicts.Correlation.WEAK;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Gallery;
import io.permscape.analyses.Headings;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Results;
import io.permscape.analyses.Rows;
import io.permscape.analyses.optima.Cloud;
import io.permscape.analyses.verdicts.Correlation;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import io.permscape.toolkit.statistics.Interval;
import java.util.ArrayList;
import java.util.List;

/** Puts the readings of each landscape into sentences, a table and figures. */
final class FdcFindings {
  static final String TABLE = "fdc";

  private final Findings.Builder findings = Findings.builder();
  private final FigureNames names = new FigureNames();
  private final List<Mark> cells = new ArrayList<>();
  private final List<Figure> clouds = new ArrayList<>();
  private final Table.Builder table =
      Headings.table(
              TABLE,
              "Fitness distance correlation",
              "landscape",
              "metric",
              "fdc",
              "low",
              "high",
              "samples",
              "reference",
              "best",
              "solutions")
          .caption(
              "Positive means that nearer is better. The bounds are of a 95% interval, which covers the"
                  + " drawing of the samples, but not the choice of the solutions measured to. Each"
                  + " landscape's best metric is marked, with all that are not significantly behind it.");

  private FdcFindings() {}

  static Findings of(List<Sampling> samplings, Results results) {
    FdcFindings parts = new FdcFindings();
    for (Sampling sampling : samplings) {
      parts.add(sampling, sampling.readings(results.of(sampling.tasks())));
    }
    return parts.build();
  }

  private void add(Sampling sampling, List<Correlation> readings) {
    String landscape = sampling.subject().label();
    List<Correlation> best = Correlation.leaders(readings);
    for (Correlation reading : readings) {
      boolean isBest = best.contains(reading);
      table.row(
          Rows.of(
              landscape,
              reading.metric(),
              reading.interval(),
              reading.moments().count(),
              sampling.reference().basis().label,
              isBest ? "yes" : "no",
              sampling.reference().solutions().size()));
      if (isBest) {
        table.mark();
      }
      if (reading.interval().isDefined()) {
        cells.add(Mark.cell(reading.metric(), landscape, reading.interval().value()));
      }
    }
    if (best.isEmpty()) {
      findings.sentence(noVerdict(landscape, readings));
    } else {
      findings.sentence(verdict(sampling, best, readings.size()));
      clouds.add(cloud(sampling, best.get(0)));
    }
    addNotes(sampling, readings);
  }

  private static String verdict(Sampling sampling, List<Correlation> best, int metrics) {
    Correlation top = best.get(0);
    Interval fdc = top.interval();
    String distance =
        "On %s, the distance to %s"
            .formatted(sampling.subject().label(), sampling.reference().phrase());
    // A slow metric has few samples, and may be highest by luck while another is a clear guide.
    if (fdc.value() >= WEAK
        && best.stream()
            .noneMatch(one -> one.interval().value() >= WEAK && one.isClearlyPositive(metrics))) {
      return "%s is no clear guide to cost: the highest correlation (FDC) is %s, which chance could give among %s."
          .formatted(
              distance, Prose.fixed(fdc.value(), 3), Prose.count(top.moments().count(), "sample"));
    }
    String claim =
        best.size() == 1
            ? fdc.value() >= WEAK
                ? "predicts cost best under the metric %s: their correlation (FDC) is"
                : "is a poor guide to cost; the best metric is %s, whose correlation with cost (FDC) is"
            : (fdc.value() >= WEAK ? "predicts cost" : "is a poor guide to cost")
                + ", and the samples cannot tell which is best of %s: the highest correlation (FDC) is";
    return "%s %s %s (95%% interval %s to %s%s)."
        .formatted(
            distance,
            claim.formatted(Prose.list(best.stream().map(Correlation::metric).toList())),
            Prose.fixed(fdc.value(), 3),
            Prose.fixed(fdc.low(), 3),
            Prose.fixed(fdc.high(), 3),
            sampling.reference().basis() == Targets.Basis.OPTIMUM
                ? ""
                : "; other solutions as good could move it further");
  }

  private static boolean isFlat(List<Correlation> readings) {
    return !readings.isEmpty() && readings.stream().allMatch(r -> r.moments().isConstant(1));
  }

  private static String noVerdict(String landscape, List<Correlation> readings) {
    return isFlat(readings)
        ? "%s is flat: every sample has the same cost, so there is no correlation."
            .formatted(landscape)
        : "On %s no metric gives a correlation.".formatted(landscape);
  }

  private void addNotes(Sampling sampling, List<Correlation> readings) {
    String landscape = sampling.subject().label();
    sampling.subject().notes().forEach(findings::note);
    sampling.reference().notes(landscape).forEach(findings::note);
    List<String> constant =
        readings.stream().filter(r -> r.moments().isConstant(0)).map(Correlation::metric).toList();
    if (!constant.isEmpty() && !isFlat(readings)) {
      findings.note(
          "On %s every sample is equally far under %s, which leaves no correlation."
              .formatted(landscape, Prose.list(constant)));
    }
    if (!sampling.tooSlow().isEmpty()) {
      findings.note(
          "On %s these metrics were left out, as too slow at size %s: %s. Give a number of samples to measure them all the same."
              .formatted(landscape, sampling.subject().size(), Prose.list(sampling.tooSlow())));
    }
  }

  private Figure cloud(Sampling sampling, Correlation best) {
    String landscape = sampling.subject().label();
    Figure.Builder figure =
        Cloud.figure(
            names.next("cost-distance", landscape),
            "Cost against distance on " + landscape,
            best.metric(),
            sampling.subject().problem().maximised(),
            "a random permutation, at its distance from " + sampling.reference().phrase(),
            "that the cost leads a search there");
    return Cloud.filled(figure, best, sampling.subject().problem().maximised()).build();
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
    for (Figure cloud : clouds) {
      findings.figure(clouds.size() == 1 ? cloud : Gallery.folded(cloud, "Cost against distance"));
    }
    return findings.table(table.build()).build();
  }
}
