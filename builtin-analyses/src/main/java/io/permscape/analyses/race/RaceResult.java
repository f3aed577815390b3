package io.permscape.analyses.race;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A race that has been run. */
public record RaceResult(Race race, List<Curve> curves, Ranking ranking, BestSolution best) {
  /**
   * Judges the runs.
   *
   * @param others runs made outside the race, on the first instance, which count only for the best
   *     solution
   */
  public static RaceResult of(Race race, List<Curve> curves, List<Curve> others) {
    Ranking ranking = race.ranking(curves);
    // A solution that several operators found is credited to the one that ranks first.
    List<String> order = ranking.standings().stream().map(Ranking.Standing::operator).toList();
    List<Curve> onFirstInstance =
        Stream.concat(race.onFirstInstance(curves).stream(), others.stream())
            .sorted(Comparator.comparingInt(curve -> order.indexOf(curve.operator())))
            .toList();
    return new RaceResult(
        race, curves, ranking, BestSolution.among(race.subject(), onFirstInstance));
  }

  /** Returns the label of its landscape. */
  public String landscape() {
    return race.subject().label();
  }

  /** Returns the best cost at the end of each of an operator's runs. */
  double[] finalCosts(String operator) {
    return curves.stream()
        .filter(curve -> curve.operator().equals(operator))
        .findFirst()
        .orElseThrow()
        .at(race.checkpoints().size() - 1);
  }

  boolean maximised() {
    return race.subject().problem().maximised();
  }
}
