package io.permscape.analyses.race;

import io.permscape.analyses.Prose;
import io.permscape.analyses.race.Ranking.Standing;
import io.permscape.api.Findings;
import io.permscape.toolkit.statistics.Significance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A race in plain words. It names one operator alone only if its lead is significant. */
public final class RaceSentences {
  private static final int MOST_NAMED = 4;
  private static final int LONGEST_LISTED_SOLUTION = 30;

  /** Beyond this share of the best cost, a percentage says less than the cost does. */
  private static final double WIDEST_PERCENTAGE = 5;

  private RaceSentences() {}

  /** Adds what a comparison says of one race: the advice, a remark on it, and the best solution. */
  public static void addTo(Findings.Builder findings, RaceResult result, Optional<String> remark) {
    findings.sentence(recommendation(result));
    remark.ifPresent(findings::sentence);
    if (!result.race().family()) {
      findings.sentence(result.best().sentence(false, LONGEST_LISTED_SOLUTION));
    }
    result.race().subject().notes().forEach(findings::note);
  }

  /** Says which operators to use, and what each of the good ones reaches. */
  public static String recommendation(RaceResult result) {
    Ranking ranking = result.ranking();
    String advice = "On " + result.landscape() + " " + advice(ranking) + ".";
    if (!ranking.progressed()) {
      return advice;
    }
    List<Standing> recommended = new ArrayList<>(ranking.with(Verdict.RECOMMENDED));
    recommended.remove(ranking.best());
    return advice
        + " "
        + reach(result)
        + listed(" Also recommended: ", recommended, result)
        + listed(" Second choice: ", ranking.with(Verdict.SECOND), result)
        + listed(" Best of the rest: ", ranking.with(Verdict.NO).stream().limit(1).toList(), result)
        + laterOrder(result);
  }

  /** Returns a clause such as "use swap". */
  public static String advice(Ranking ranking) {
    String best = ranking.best().operator();
    if (ranking.standings().size() == 1) {
      return "only " + best + " ran, so there is nothing to compare it with";
    }
    if (!ranking.progressed()) {
      return "no operator improved on the start, so the race cannot tell them apart";
    }
    if (ranking.best().runs() == 1) {
      return best + " did best, but one run is too few to test the differences";
    }
    List<Standing> level = ranking.standings().stream().skip(1).filter(Standing::isLevel).toList();
    List<String> equals =
        names(level.stream().filter(other -> other.verdict() == Verdict.RECOMMENDED).toList());
    if (!equals.isEmpty()) {
      return "use "
          + choice(Stream.concat(Stream.of(best), equals.stream()).toList())
          + ": the race cannot tell them apart";
    }
    return level.isEmpty()
        ? "use " + best + ": its lead is significant"
        : "%s did best, but the runs are too few to confirm its lead over %s"
            .formatted(
                best,
                level.size() > MOST_NAMED ? level.size() + " others" : Prose.list(names(level)));
  }

  /** Offers two or more operators, as in "a, b or c". */
  static String choice(List<String> operators) {
    int last = operators.size() - 1;
    return last >= MOST_NAMED
        ? operators.get(0) + " or any of " + last + " others"
        : String.join(", ", operators.subList(0, last)) + " or " + operators.get(last);
  }

  private static List<String> names(List<Standing> standings) {
    return standings.stream().map(Standing::operator).toList();
  }

  private static String reach(RaceResult result) {
    Standing best = result.ranking().best();
    Schedule schedule = result.race().schedule();
    return "%s, %s reaches %s%s."
        .formatted(
            schedule.byProgress()
                ? "After "
                    + Prose.count(result.race().scoredGeneration(), "generation")
                    + (result.race().scoredGeneration() < schedule.generations()
                        ? ", when the " + result.race().entrant() + "s are judged"
                        : "")
                : "In " + schedule.inWordsWithItsSearch(),
            best.operator(),
            Prose.mean(best.mean()),
            best.runs() > 1 ? " on average" : "");
  }

  private static String listed(String heading, List<Standing> standings, RaceResult result) {
    List<String> entries =
        standings.stream().map(one -> one.operator() + " (" + behind(one, result) + ")").toList();
    return entries.isEmpty() ? "" : heading + Prose.list(entries) + ".";
  }

  /** Says how an operator ends beside the best, as in "ends 12% higher". */
  private static String behind(Standing standing, RaceResult result) {
    double best = result.ranking().best().mean();
    double share = standing.gap() / best;
    if (standing.gap() == 0) {
      return "the same";
    }
    return best > 0 && share > 0 && share < (result.maximised() ? 1 : WIDEST_PERCENTAGE)
        ? Prose.significant(100 * share, 2) + (result.maximised() ? "% lower" : "% higher")
        : "reaches " + Prose.mean(standing.mean());
  }

  /** Warns if another operator leads at the end than at the generation that is scored. */
  private static String laterOrder(RaceResult result) {
    Race race = result.race();
    int end = race.schedule().generations();
    if (race.scoredGeneration() == end) {
      return "";
    }
    Ranking later = race.rankingAt(end, result.curves());
    List<String> before = names(result.ranking().standings());
    for (Standing standing : later.standings()) {
      for (Standing other : later.standings()) {
        if (overtook(standing, other, before, result)) {
          return " The order differs at the end: by generation %s, %s reaches %s and has passed %s, at %s."
              .formatted(
                  Prose.count(end),
                  standing.operator(),
                  Prose.mean(standing.mean()),
                  other.operator(),
                  Prose.mean(other.mean()));
        }
      }
    }
    return "";
  }

  /** Tells whether one operator was behind another that was recommended, and ends well ahead. */
  private static boolean overtook(
      Standing one, Standing other, List<String> before, RaceResult result) {
    int place = before.indexOf(other.operator());
    return before.indexOf(one.operator()) > place
        && result.ranking().standings().get(place).verdict() == Verdict.RECOMMENDED
        && one.gap() < other.gap()
        && Significance.paired(
                result.finalCosts(one.operator()), result.finalCosts(other.operator()))
            < Significance.LEVEL;
  }
}
