package io.permscape.analyses.fdc;

import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Fitness distance correlation (Jones and Forrest, 1995), under each of several metrics. */
@Extension(name = "fdc", description = "Correlates cost with the distance to the nearest optimum")
public record Fdc(
    @Param(description = "The problems to measure", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(description = "The distances to correlate with cost", defaultValue = "all")
        List<Configured<Metric>> metrics,
    @Param(
            description = "Random permutations; auto is 100000, or fewer where a metric is slow",
            defaultValue = "auto",
            emptyWord = "auto",
            min = 4,
            max = 1e12)
        Optional<Long> samples,
    @Param(
            description = "Finds a best solution for a landscape that lists none",
            defaultValue = "annealing")
        Configured<Search> search)
    implements Analysis {

  private record Case(Subject subject, List<Configured<Metric>> metrics, List<SearchTask> search) {}

  @Override
  public Plan plan(PlanContext context) {
    if (metrics.isEmpty()) {
      throw InputException.inParameter(
          "metrics", "there is no metric to correlate; name one, or write \"metrics: all\"");
    }
    List<Case> cases = new ArrayList<>();
    for (Subject subject : Subject.of(landscapes, context)) {
      boolean known = !subject.problem().optima().isEmpty();
      cases.add(
          new Case(
              subject,
              context.usable(metrics, subject.size()),
              known ? List.of() : SearchTask.on(subject, search, context)));
    }
    List<String> labels = landscapes.stream().map(Configured::label).toList();
    context.offer(
        FdcFindings.TABLE,
        metrics,
        new TreeMap<>(Map.of("best", List.of("yes", "no"), "landscape", labels)));

    List<SearchTask> searches = cases.stream().flatMap(c -> c.search().stream()).toList();
    return searches.isEmpty()
        ? sample(cases, new Results(List.of()))
        : Plan.of(searches, found -> sample(cases, new Results(found)));
  }

  private Plan sample(List<Case> cases, Results found) {
    List<Sampling> samplings = new ArrayList<>();
    for (Case c : cases) {
      Targets reference =
          c.search().isEmpty()
              ? Targets.known(c.subject().problem())
              : Targets.bestOf(found.of(c.search()), c.subject().problem());
      samplings.add(Sampling.of(c.subject(), reference, c.metrics(), samples));
    }
    return Plan.of(
        samplings.stream().flatMap(sampling -> sampling.tasks().stream()).toList(),
        results -> FdcFindings.of(samplings, new Results(results)));
  }
}
