package io.permscape.analyses.search;

import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.Prose;
import io.permscape.analyses.search.Evidence.Bounded;
import io.permscape.analyses.search.Evidence.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A diagnosis in plain words. */
final class DiagnosisSentences {
  private DiagnosisSentences() {}

  static List<String> of(Finding finding) {
    String label = finding.problem().label();
    Evidence evidence = finding.evidence();
    if (finding.flat()) {
      return List.of(
          format(
              "%s is flat: none of %,d random moves changed its cost, so there is no metric or"
                  + " operator to recommend.",
              label, evidence.pairs()));
    }
    List<String> sentences = new ArrayList<>();
    if (evidence.explains()) {
      ProblemClass found = evidence.candidates().get(0).problemClass();
      sentences.add(
          format(
              "The cost of %s is driven by %s (class %s): analyse it with the metric %s.",
              label, found.feature(), found.label(), found.anchor()));
      sentences.add(certainty(evidence));
    } else {
      sentences.add(
          format(
              "%s is unclassified: neither position, adjacency nor precedence explains its changes"
                  + " of cost (no correlation is surely above %.2f).",
              label, Evidence.WEAKEST));
    }
    sentences.add(RaceSentences.recommendation(finding.result()));
    sentences.add(course(finding.result()));
    agreement(finding).ifPresent(sentences::add);
    return sentences;
  }

  /** Says where the race was smaller than the one for which the verdicts are calibrated. */
  static Optional<String> shortfall(Race race) {
    int fullLength = Schedule.calibratedGeneration(race.problem().size());
    Schedule schedule = race.schedule();
    if (schedule.generations() == fullLength && schedule.population() == Budget.FULL_POPULATION) {
      return Optional.empty();
    }
    return Optional.of(
        format(
            "The race on %s was cut to fit the budget: the verdicts are calibrated for %,d"
                + " generations with a population of %d. A higher budget comes closer to that.",
            race.problem().label(), fullLength, Budget.FULL_POPULATION));
  }

  private static String certainty(Evidence evidence) {
    String measured =
        format(
            "The class is %s: over %,d moves, that metric's correlation with the change of cost is %.2f",
            evidence.clear() ? "clear" : "mixed",
            evidence.pairs(),
            evidence.candidates().get(0).correlation().value());
    if (evidence.candidates().size() == 1) {
      return measured + ".";
    }
    Candidate second = evidence.candidates().get(1);
    Bounded lead = second.gap();
    return measured
        + format(
            ", against %.2f for %s (%s), a lead of %.3f to %.3f with 95%% confidence.",
            second.correlation().value(),
            second.problemClass().feature(),
            second.problemClass().label(),
            lead.low(),
            lead.high())
        + (evidence.clear() ? "" : " Analyse it with " + second.problemClass().anchor() + " too.");
  }

  private static String course(RaceResult result) {
    Schedule schedule = result.race().schedule();
    Ranking ranking = result.ranking();
    String setting =
        format(
            "The race gave each operator %,d runs of %,d generations with a population of %d",
            schedule.runs(), schedule.generations(), schedule.population());
    if (!ranking.progressed()) {
      return setting + ".";
    }
    return format(
        "%s; %s took the mean best %s from %s to %s.",
        setting,
        ranking.best().operator(),
        result.race().problem().maximised() ? "value" : "cost",
        Prose.cost(ranking.start()),
        Prose.cost(ranking.best().mean()));
  }

  private static Optional<String> agreement(Finding finding) {
    List<String> predicted = finding.predicted();
    String prediction = " with the class, which predicts " + Prose.list(predicted);
    return switch (finding.agreement()) {
      case NOTHING_TO_COMPARE -> Optional.empty();
      case AGREES -> Optional.of("The race agrees" + prediction + ".");
      case WINNER_NOT_PREDICTED ->
          Optional.of(
              format(
                  "The race disagrees%s, but not the winner, %s. Follow the race.",
                  prediction, finding.recommended().get(0)));
      case GENTLEST_NOT_RECOMMENDED ->
          Optional.of(
              format(
                  "The race disagrees%s: %s disturbs the feature least, yet fell behind. Follow the race.",
                  prediction, predicted.get(0)));
    };
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
