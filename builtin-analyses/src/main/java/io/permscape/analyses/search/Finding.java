package io.permscape.analyses.search;

import io.permscape.analyses.search.Ranking.Standing;
import java.util.List;
import java.util.Optional;

/**
 * The diagnosis of one landscape.
 *
 * @param predicted the racing operators whose footprints suit the class, gentlest first
 */
record Finding(Evidence evidence, RaceResult result, List<String> predicted) {
  /** Whether the race bore out what the class predicts. */
  enum Agreement {
    AGREES,
    WINNER_NOT_PREDICTED,
    GENTLEST_NOT_RECOMMENDED,
    NOTHING_TO_COMPARE
  }

  Problem problem() {
    return result.race().problem();
  }

  /** A plateau with rare steps can fool the sample, so the race must have seen one cost too. */
  boolean flat() {
    return evidence.level() && !result.ranking().progressed();
  }

  /** Returns the ranking, if the race could tell operators apart. */
  Optional<Ranking> ranking() {
    return Optional.of(result.ranking()).filter(Ranking::progressed);
  }

  List<String> recommended() {
    return ranking().stream()
        .flatMap(ranking -> ranking.with(Verdict.RECOMMENDED).stream())
        .map(Standing::operator)
        .toList();
  }

  Agreement agreement() {
    List<String> recommended = recommended();
    if (recommended.isEmpty() || predicted.isEmpty()) {
      return Agreement.NOTHING_TO_COMPARE;
    }
    if (!predicted.contains(recommended.get(0))) {
      return Agreement.WINNER_NOT_PREDICTED;
    }
    return recommended.contains(predicted.get(0))
        ? Agreement.AGREES
        : Agreement.GENTLEST_NOT_RECOMMENDED;
  }
}
