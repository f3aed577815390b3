package io.permscape.analyses.race;

import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.verdicts.Correlation;
import io.permscape.api.Findings;
import io.permscape.api.Table;
import io.permscape.toolkit.text.Numerals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the earlier steps of an experiment lead its reader to expect of a race. */
public final class Prediction {
  /** Why the two can differ, and which to trust. */
  public static final String FOLLOW_THE_RACE =
      "The prediction only asks how little one move disturbs a long permutation. On a small or easy"
          + " problem, or in a short run, other moves can do better. Follow the race.";

  private final List<Table> tables;

  Prediction(Map<String, Findings> earlier) {
    tables = earlier.values().stream().flatMap(findings -> findings.tables().stream()).toList();
  }

  /** Says whether the winner was expected, if an earlier step has classified it. */
  Optional<String> against(RaceResult result) {
    Ranking ranking = result.ranking();
    String winner = ranking.best().operator();
    if (!ranking.progressed()
        || ranking.standings().size() < 2
        || lookUp("operator-footprints", "operator", Map.of("operator", winner)).isEmpty()) {
      return Optional.empty();
    }
    List<String> suited = lookUp("operator-classes", "class", Map.of("operator", winner));
    String landscape = result.landscape();
    Optional<ProblemClass> found = classOf(landscape);
    if (found.isPresent() && suited.contains(found.get().label())) {
      return Optional.of(
          "That agrees with the prediction: the cost of %s follows %s (class %s), which %s disturbs little."
              .formatted(landscape, found.get().feature(), found.get().label(), winner));
    }
    if (found.isEmpty() && !suited.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "That differs from the prediction: %s did best on %s, but was not expected to suit %s. %s"
            .formatted(
                winner,
                landscape,
                found.map(one -> "its class, " + one.inWords()).orElse("any class"),
                FOLLOW_THE_RACE));
  }

  /**
   * Returns the class of the best metrics of fdc, if they guide well and beat every other class.
   */
  private Optional<ProblemClass> classOf(String landscape) {
    Map<String, String> best = Map.of("landscape", landscape, "best", "yes");
    boolean guides =
        lookUp("fdc", "low", best).stream()
            .anyMatch(low -> Numerals.isNumber(low) && Double.parseDouble(low) >= Correlation.WEAK);
    boolean allTried =
        classesInFdc(Map.of("landscape", landscape)).containsAll(ProblemClass.labels());
    List<String> leading = classesInFdc(best);
    return Arrays.stream(ProblemClass.values())
        .filter(one -> guides && allTried && leading.equals(List.of(one.label())))
        .findAny();
  }

  private List<String> classesInFdc(Map<String, String> rows) {
    return lookUp("fdc", "metric", rows).stream()
        .flatMap(metric -> lookUp("metric-classes", "class", Map.of("metric", metric)).stream())
        .distinct()
        .toList();
  }

  /** Returns a column's cells in the rows that match, from the latest table of that name. */
  private List<String> lookUp(String name, String column, Map<String, String> wanted) {
    return tables.stream()
        .filter(table -> table.name().equals(name))
        .filter(
            table ->
                table.columns().contains(column) && table.columns().containsAll(wanted.keySet()))
        .reduce((earlier, later) -> later)
        .stream()
        .flatMap(
            table ->
                IntStream.range(0, table.rows().size())
                    .filter(
                        row ->
                            wanted.keySet().stream()
                                .allMatch(key -> table.text(row, key).equals(wanted.get(key))))
                    .mapToObj(row -> table.text(row, column)))
        .toList();
  }
}
