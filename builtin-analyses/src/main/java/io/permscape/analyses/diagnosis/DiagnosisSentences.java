package io.permscape.analyses.diagnosis;

import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.Prose;
import io.permscape.analyses.crossover.Benefits;
import io.permscape.analyses.diagnosis.Evidence.Candidate;
import io.permscape.analyses.race.Prediction;
import io.permscape.analyses.race.Race;
import io.permscape.analyses.race.RaceResult;
import io.permscape.analyses.race.RaceSentences;
import io.permscape.analyses.race.Ranking;
import io.permscape.analyses.race.Schedule;
import io.permscape.toolkit.statistics.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A diagnosis in plain words. */
final class DiagnosisSentences {
  private static final int LONGEST_LISTED_SOLUTION = 150;
  private static final double LEAST_NAMED_SHARE = 0.05;

  private DiagnosisSentences() {}

  static List<String> inFull(Finding finding) {
    String label = finding.subject().label();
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
              label, evidence.weakest()));
    }
    sentences.add(profile(finding));
    sentences.add(RaceSentences.recommendation(finding.result()));
    sentences.add(course(finding.result()));
    agreement(finding).ifPresent(sentences::add);
    RaceResult result = finding.result();
    sentences.add(result.best().sentence(result.race().family(), LONGEST_LISTED_SOLUTION));
    return sentences;
  }

  /** Returns the line of one landscape among several. */
  static String inOneLine(Finding finding) {
    if (finding.flat()) {
      return inFull(finding).get(0);
    }
    Evidence evidence = finding.evidence();
    RaceResult result = finding.result();
    return format(
        "%s: %s; best solution %s; %s.",
        result.landscape(),
        evidence.explains()
            ? "class "
                + evidence.candidates().get(0).problemClass().label()
                + (evidence.clear() ? "" : " (mixed)")
            : DiagnosisFindings.UNCLASSIFIED,
        result.best().inBrief(),
        RaceSentences.advice(result.ranking()));
  }

  /** Says how the crossovers were raced, and sets their search beside that of the mutations. */
  static String crossovers(Benefits benefits, RaceResult mutations) {
    Schedule schedule = mutations.race().schedule();
    return format(
        "%s For comparison, the search %s with %s reaches %s in %s.",
        benefits.inNumbers(),
        schedule.search().label(),
        benefits.mutation(),
        Prose.mean(mutations.ranking().best().mean()),
        schedule.inWords());
  }

  /** Says where the race was smaller than the one for which the verdicts were tested. */
  static Optional<String> shortfall(Finding finding) {
    Race race = finding.result().race();
    Schedule schedule = race.schedule();
    int size = race.subject().size();
    if (finding.shortened()) {
      return Optional.of(
          format(
              "%s is easy: in longer runs, many operators all end at the same cost. The runs were shortened to %s, to find those that get there soonest.",
              race.subject().label(), schedule.inWords()));
    }
    Schedule full =
        schedule.byProgress()
            ? Schedule.ofGenerations(
                schedule.search(), Schedule.USUAL_POPULATION, Schedule.calibratedGeneration(size))
            : Schedule.ofEvaluations(
                schedule.search(), Schedule.USUAL_POPULATION, Budget.TESTED_LENGTH * size);
    if (schedule.evaluations() >= full.evaluations()) {
      return Optional.empty();
    }
    return Optional.of(
        format(
            "The runs on %s were cut to fit the budget, and may favour operators that start fast: the verdicts are made for runs of at least %s. A higher budget comes closer to that, unless the evaluations are capped.",
            race.subject().label(), full.inWords()));
  }

  private static String profile(Finding finding) {
    FeatureProfile profile = finding.profile();
    if (Double.isNaN(profile.explained())) {
      return "The evaluations allowed are too few for a profile of the features near good solutions.";
    }
    if (!finding.hasProfile()) {
      return "Near good solutions, the features explain no more of the changes of cost than chance could.";
    }
    List<String> shares =
        Arrays.stream(ProblemClass.values())
            .filter(one -> profile.share(one) >= LEAST_NAMED_SHARE)
            .sorted(Comparator.comparingDouble(one -> -profile.share(one)))
            .map(one -> Prose.percent(profile.share(one)) + " to " + one.feature())
            .toList();
    return format(
        "Near good solutions, the features explain %s of the changes of cost; of that, %s.",
        Prose.percent(profile.explained()), Prose.list(shares).replaceFirst(" to ", " is due to "));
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
    Interval lead = second.gap();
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
    IntSummaryStatistics runs =
        result.ranking().standings().stream().mapToInt(Ranking.Standing::runs).summaryStatistics();
    return format(
        "Each operator made %,d runs of %s%s.",
        runs.getMin(),
        schedule.inWords(),
        runs.getMax() == runs.getMin()
            ? ""
            : format(", and those that were not clearly behind made up to %,d", runs.getMax()));
  }

  private static Optional<String> agreement(Finding finding) {
    List<String> predicted = finding.predicted();

    return switch (finding.agreement()) {
      case NOTHING_TO_COMPARE -> Optional.empty();
      case AGREES ->
          Optional.of(
              "The race agrees with the class, which predicts that "
                  + Prose.list(predicted)
                  + " should do well.");
      case WINNER_NOT_PREDICTED ->
          Optional.of(
              format(
                  "The race disagrees with the class, which predicts that %s should do well, but not the winner, %s. %s",
                  Prose.list(predicted), finding.recommended().get(0), Prediction.FOLLOW_THE_RACE));
      case GENTLEST_NOT_RECOMMENDED ->
          Optional.of(
              format(
                  "The race disagrees with the class: %s disturbs its feature least, yet fell behind. %s",
                  predicted.get(0), Prediction.FOLLOW_THE_RACE));
    };
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
