package io.permscape.analyses.localoptima;

import io.permscape.analyses.Prose;
import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Hill climbs from random starts, and the "big valley" test of Boese, Kahng and Muddu (1994) on the
 * optima that they reach.
 */
@Extension(
    name = "local-optima",
    description = "Climbs from random starts, counts the optima, and tests for a big valley")
public record LocalOptima(
    @Param(description = "The problems to climb on", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(description = "The operators that give the neighbourhoods", defaultValue = "all")
        List<Configured<MutationOperator>> operators,
    @Param(description = "The distances of the big valley test; [] skips it", defaultValue = "all")
        List<Configured<Metric>> metrics,
    @Param(description = "Climbs for each landscape and operator", defaultValue = "100", min = 1)
        int starts,
    @Param(
            description =
                "Failed moves in a row that end a climb on a sampled neighbourhood; auto is 10 n^2,"
                    + " from 1000 to 1000000",
            defaultValue = "auto",
            emptyWord = "auto",
            min = 1)
        Optional<Long> patience)
    implements Analysis {

  /** The optima of a step are held in memory together, with at most this many elements in all. */
  private static final long MOST_ELEMENTS = 20_000_000;

  @Override
  public Plan plan(PlanContext context) {
    if (operators.isEmpty()) {
      throw InputException.inParameter(
          "operators", "there is no operator to climb with; name one, or write \"operators: all\"");
    }
    List<Subject> subjects = Subject.of(landscapes, context);
    List<ClimbSet> climbSets = new ArrayList<>();
    for (Subject subject : subjects) {
      List<Configured<Metric>> usable = context.usable(metrics, subject.size());
      for (Configured<MutationOperator> operator : context.usable(operators, subject.size())) {
        climbSets.add(ClimbSet.of(subject, operator, usable, starts, patience));
      }
    }
    long perStart = climbSets.stream().mapToLong(e -> e.subject().size()).sum();
    if (perStart > MOST_ELEMENTS / starts) {
      throw InputException.inParameter(
          "starts",
          "%s starts could find more optima than one step holds; use at most %s, or fewer landscapes or operators"
              .formatted(Prose.count(starts), Prose.count(Math.max(1, MOST_ELEMENTS / perStart))));
    }
    return Plan.of(
        climbSets.stream().flatMap(climbSet -> climbSet.tasks().stream()).toList(),
        climbed -> testValleys(subjects, climbSets, new Results(climbed), context));
  }

  private static Plan testValleys(
      List<Subject> subjects, List<ClimbSet> climbSets, Results climbed, PlanContext context) {
    List<Valley> valleys = new ArrayList<>();
    for (ClimbSet climbSet : climbSets) {
      valleys.add(Valley.of(ClimbEnds.of(climbSet, climbed.of(climbSet.tasks()))));
    }
    return Plan.of(
        valleys.stream().flatMap(valley -> valley.tasks().stream()).toList(),
        measured -> LocalOptimaFindings.of(subjects, valleys, new Results(measured), context));
  }
}
