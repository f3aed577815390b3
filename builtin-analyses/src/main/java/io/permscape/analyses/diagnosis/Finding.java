package io.permscape.analyses.diagnosis;

import io.permscape.analyses.Subject;
import io.permscape.analyses.crossover.Benefits;
import io.permscape.analyses.race.Curve;
import io.permscape.analyses.race.RaceResult;
import io.permscape.analyses.race.Ranking;
import io.permscape.analyses.race.Ranking.Standing;
import io.permscape.analyses.race.Verdict;
import io.permscape.toolkit.climbing.Costs;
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
    List<String> predicted,
    Optional<Benefits> crossovers) {
  /** Up to this size the good solutions are so few that even random costs fit something. */
  private static final int LARGEST_TINY = 7;

  /** Whether the race bore out what the class predicts. */
  enum Agreement {
    AGREES,
    WINNER_NOT_PREDICTED,
    GENTLEST_NOT_RECOMMENDED,
    NOTHING_TO_COMPARE
  }

  /** Adds the race of crossovers, whose best solution counts too. */
  Finding with(RaceResult crossed) {
    Benefits benefits = new Benefits(crossed);
    double change = Costs.change(result.best().cost(), crossed.best().cost());
    RaceResult both = result;
    if (Costs.sign(subject().problem()) * change < 0) {
      String finder = benefits.mutation() + " with crossover ";
      List<Curve> others =
          crossed.race().onFirstInstance(crossed.curves()).stream()
              .map(curve -> new Curve(finder + curve.operator(), curve.runs()))
              .toList();
      both = RaceResult.of(result.race(), result.curves(), others);
    }
    return new Finding(evidence, profile, both, shortened, predicted, Optional.of(benefits));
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
