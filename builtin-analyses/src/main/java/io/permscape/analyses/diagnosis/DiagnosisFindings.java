package io.permscape.analyses.diagnosis;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Gallery;
import io.permscape.analyses.Headings;
import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Rows;
import io.permscape.analyses.crossover.Benefits;
import io.permscape.analyses.diagnosis.Evidence.Candidate;
import io.permscape.analyses.race.Overall;
import io.permscape.analyses.race.RaceFigures;
import io.permscape.analyses.race.RaceResult;
import io.permscape.analyses.race.RaceTables;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import io.permscape.toolkit.statistics.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tables and figures of a diagnosis. */
final class DiagnosisFindings {
  static final String DIAGNOSIS = "diagnosis";
  static final String FLAT = "flat";
  static final String UNCLASSIFIED = "unclassified";

  private DiagnosisFindings() {}

  static Findings of(List<Finding> diagnoses, boolean withCrossovers) {
    Findings.Builder findings = Findings.builder();
    FigureNames names = new FigureNames();
    for (Finding finding : diagnoses) {
      if (diagnoses.size() == 1) {
        DiagnosisSentences.inFull(finding).forEach(findings::sentence);
      } else {
        findings.sentence(DiagnosisSentences.inOneLine(finding));
      }
      finding.subject().notes().forEach(findings::note);
      List<Figure> figures = new ArrayList<>(finding.result().best().picture(findings, names));
      if (!finding.evidence().candidates().isEmpty()) {
        figures.add(evidenceFigure(finding, names));
      }
      if (!finding.flat()) {
        figures.addAll(RaceFigures.of(finding.result(), names));
        DiagnosisSentences.shortfall(finding).ifPresent(findings::note);
      }
      if (finding.hasProfile()) {
        figures.add(profileFigure(finding, names));
      }
      Gallery.add(findings, figures, finding.subject().label(), diagnoses.size());
      if (withCrossovers) {
        addCrossovers(findings, finding, diagnoses.size(), names);
      }
    }
    List<RaceResult> races = diagnoses.stream().map(Finding::result).toList();
    findings.table(diagnosisTable(diagnoses));
    Overall.addTo(findings, races);
    findings.table(evidenceTable(diagnoses)).table(profileTable(diagnoses));
    List<Benefits> raced = diagnoses.stream().flatMap(one -> one.crossovers().stream()).toList();
    if (!raced.isEmpty()) {
      Benefits.addTo(findings, raced);
    }
    RaceTables.addTo(findings, races);
    return findings.build();
  }

  private static void addCrossovers(
      Findings.Builder findings, Finding finding, int landscapes, FigureNames names) {
    if (finding.crossovers().isEmpty()) {
      findings.sentence(
          "No crossover was raced on %s, since no mutation improved on the start."
              .formatted(finding.subject().label()));
      return;
    }
    Benefits benefits = finding.crossovers().get();
    findings.sentence(benefits.sentence());
    Gallery.add(
        findings,
        benefits.figures(names),
        "the crossovers on " + finding.subject().label(),
        landscapes + 1);
    if (landscapes == 1) {
      findings.sentence(DiagnosisSentences.crossovers(benefits, finding.result()));
    }
  }

  private static Table diagnosisTable(List<Finding> diagnoses) {
    Table.Builder table =
        Headings.table(
                DIAGNOSIS,
                "Diagnosis",
                "landscape",
                "class",
                "metric",
                "operator",
                "runner_up",
                "certainty",
                "race")
            .caption(
                "The class and its metric come from the evidence, and the operator won the race."
                    + " The class is mixed when its lead over the runner-up may be chance.");
    for (Finding finding : diagnoses) {
      Evidence evidence = finding.evidence();
      Optional<ProblemClass> found = place(evidence, 0);
      table.row(
          finding.subject().label(),
          found.map(ProblemClass::label).orElse(finding.flat() ? FLAT : UNCLASSIFIED),
          found.map(ProblemClass::anchor).orElse(""),
          finding.ranking().map(ranking -> ranking.best().operator()).orElse(""),
          place(evidence, 1).map(ProblemClass::label).orElse(""),
          finding.flat() || evidence.clear() ? "clear" : "mixed",
          switch (finding.agreement()) {
            case AGREES -> "agrees";
            case WINNER_NOT_PREDICTED, GENTLEST_NOT_RECOMMENDED -> "disagrees";
            case NOTHING_TO_COMPARE -> "";
          });
    }
    return table.build();
  }

  private static Optional<ProblemClass> place(Evidence evidence, int place) {
    return evidence.explains()
        ? evidence.candidates().stream().skip(place).findFirst().map(Candidate::problemClass)
        : Optional.empty();
  }

  private static Table evidenceTable(List<Finding> diagnoses) {
    Table.Builder table =
        Headings.table(
                "evidence",
                "Evidence for each class",
                "landscape",
                "class",
                "metric",
                "correlation",
                "low",
                "high",
                "gap",
                "gap_low",
                "gap_high")
            .caption(
                "The correlation between a move's distance and its change of cost, and its gap to"
                    + " the strongest class, each with a 95% bootstrap interval.");
    for (Finding finding : diagnoses) {
      for (Candidate candidate : finding.evidence().candidates()) {
        ProblemClass problemClass = candidate.problemClass();
        table.row(
            Rows.of(
                finding.subject().label(),
                problemClass.label(),
                problemClass.anchor(),
                candidate.correlation(),
                candidate.gap()));
        if (place(finding.evidence(), 0).equals(Optional.of(problemClass))) {
          table.mark();
        }
      }
    }
    return table.build();
  }

  private static Figure evidenceFigure(Finding finding, FigureNames names) {
    String label = finding.subject().label();
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.BARS, names.next("evidence", label), "What drives the cost of " + label)
            .caption(
                "The longest bar names the class: the more of that feature a move changes, the"
                    + " more the cost changes. Whiskers are 95% intervals.")
            .axes("class", "correlation with the change of cost");
    for (Candidate candidate : finding.evidence().candidates()) {
      String name = candidate.problemClass().inWords();
      Interval correlation = candidate.correlation();
      figure.add(
          Mark.bar("", name, correlation.value()).within(correlation.low(), correlation.high()));
    }
    return figure.build();
  }

  private static Table profileTable(List<Finding> diagnoses) {
    Table.Builder table =
        Headings.table("profile", "Feature profile", "landscape", "class", "share", "explained")
            .caption(
                "Near good solutions, the features together explain this part of the variance of"
                    + " the changes of cost (R²), and each class's feature has this share in it.");
    for (Finding finding : diagnoses) {
      FeatureProfile profile = finding.profile();
      for (ProblemClass problemClass : ProblemClass.values()) {
        table.row(
            finding.subject().label(),
            problemClass.label(),
            finding.hasProfile() ? profile.share(problemClass) : "",
            Double.isNaN(profile.explained()) ? "" : profile.explained());
      }
    }
    return table.build();
  }

  private static Figure profileFigure(Finding finding, FigureNames names) {
    String label = finding.subject().label();
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.BARS, names.next("profile", label), "Feature profile of " + label)
            .caption(
                "Near good solutions, the features together explain %s of the changes of cost. Each bar is one feature's share of that."
                    .formatted(Prose.percent(finding.profile().explained())))
            .axes("class", "share");
    for (ProblemClass problemClass : ProblemClass.values()) {
      figure.add(Mark.bar("", problemClass.inWords(), finding.profile().share(problemClass)));
    }
    return figure.build();
  }
}
