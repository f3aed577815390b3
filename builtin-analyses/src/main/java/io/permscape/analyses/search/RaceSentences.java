package io.permscape.analyses.search;

import io.permscape.analyses.Prose;
import io.permscape.analyses.search.Ranking.Standing;
import java.util.List;
import java.util.Locale;

/** A race in plain words. */
final class RaceSentences {
  private RaceSentences() {}

  /** Says which operators to use. */
  static String recommendation(RaceResult result) {
    Ranking ranking = result.ranking();
    if (!ranking.progressed()) {
      return "On %s no operator improved on the first generation, so the race cannot tell them apart."
          .formatted(result.landscape());
    }
    if (ranking.standings().size() == 1) {
      return "On %s only %s ran, so there is nothing to compare it with."
          .formatted(result.landscape(), ranking.best().operator());
    }
    List<Standing> recommended = ranking.with(Verdict.RECOMMENDED);
    List<Standing> seconds = ranking.with(Verdict.SECOND);
    return "On %s use %s.".formatted(result.landscape(), ranking.best().operator())
        + scored(" Also recommended: ", recommended.subList(1, recommended.size()))
        + scored(" Second choice: ", seconds)
        + significance(ranking);
  }

  private static String scored(String heading, List<Standing> standings) {
    List<String> entries =
        standings.stream()
            .map(s -> String.format(Locale.ROOT, "%s (%.2f)", s.operator(), s.score().value()))
            .toList();
    return entries.isEmpty() ? "" : heading + Prose.list(entries) + ".";
  }

  private static String significance(Ranking ranking) {
    if (ranking.standings().get(1).p().isEmpty()) {
      return " One run is too few to test the differences.";
    }
    List<String> level =
        ranking.standings().stream()
            .filter(Standing::tiesWithBest)
            .map(Standing::operator)
            .toList();
    String best = ranking.best().operator();
    if (level.isEmpty()) {
      return " The lead of %s is significant.".formatted(best);
    }
    return " The lead of %s over %s is not significant."
        .formatted(best, level.size() > 4 ? level.size() + " of the others" : Prose.list(level));
  }
}
