package io.permscape.analyses.diagnosis;

import io.permscape.analyses.Subject;
import io.permscape.analyses.race.RaceResult;
import io.permscape.analyses.race.Ranking;
import io.permscape.analyses.race.Ranking.Standing;
import io.permscape.analyses.race.Verdict;
import java.util.List;
import java.util.Optional;

/**
 * The diagnosis of one landscape.
 *
 * @param shortened whether the runs were made shorter because many operators solved the problem
 * @param predicted the racing operators whose footprints suit the class, gentlest first
 */
record Finding(
    Evidence evidence,
    FeatureProfile profile,
    RaceResult result,
    boolean shortened,
    List<String> predicted) {
  /** Up to this size the good solutions are so few that even random costs fit something. */
  private static final int LARGEST_TINY = 7;

  /** Whether the race bore out what the class predicts. */
  enum Agreement {
    AGREES,
    WINNER_NOT_PREDICTED,
    GENTLEST_NOT_RECOMMENDED,
    NOTHING_TO_COMPARE
  }

  Subject subject() {
    return result.race().subject();
  }

  /** A plateau with rare steps can fool the sample, so the race must have seen one cost too. */
  boolean flat() {
    return evidence.level() && !result.ranking().progressed();
  }

  /** Tells whether the features explain enough for their shares to be more than chance. */
  boolean hasProfile() {
    return profile.explained() > evidence.weakest()
        && (evidence.explains() || subject().size() > LARGEST_TINY);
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
