package io.permscape.analyses.dispersion;

import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.analyses.sampling.CostsTask;
import io.permscape.analyses.sampling.CostsTask.Priced;
import io.permscape.analyses.sampling.UniformPoints;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Dispersion (Lunacek and Whitley): the mean distance between the best points of a uniform sample,
 * against that between all of them.
 */
@Extension(
    name = "dispersion",
    description = "Measures whether the best solutions lie close together")
public record Dispersion(
    @Param(description = "The problems to measure", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(description = "The distances to measure", defaultValue = "all")
        List<Configured<Metric>> metrics,
    @Param(
            description = "Random permutations; all takes every one, up to size 9",
            defaultValue = "10000",
            emptyWord = "all",
            min = 2,
            max = UniformPoints.MOST)
        Optional<Integer> samples,
    @Param(
            description = "The shares of the sample that count as its best",
            defaultValue = "[0.02, 0.05, 0.1, 0.25]",
            min = 1e-6,
            max = 1)
        List<Double> quantiles)
    implements Analysis {

  private record SampleRequest(
      Subject subject, List<Configured<Metric>> metrics, List<CostsTask> tasks) {}

  @Override
  public Plan plan(PlanContext context) {
    if (metrics.isEmpty()) {
      throw InputException.inParameter(
          "metrics", "there is no metric to measure with; name one, or write \"metrics: all\"");
    }
    if (quantiles.isEmpty()) {
      throw InputException.inParameter(
          "quantiles", "there is no share of the sample to measure; write one, such as 0.05");
    }
    List<SampleRequest> requests = new ArrayList<>();
    for (Subject subject : Subject.of(landscapes, context)) {
      requests.add(
          new SampleRequest(
              subject,
              context.usable(metrics, subject.size()),
              CostsTask.of(subject, UniformPoints.of(subject, samples), samples)));
    }
    return Plan.of(
        requests.stream().flatMap(request -> request.tasks().stream()).toList(),
        priced -> measure(requests, new Results(priced), context));
  }

  private Plan measure(List<SampleRequest> requests, Results priced, PlanContext context) {
    List<Elites> all = new ArrayList<>();
    for (SampleRequest request : requests) {
      Subject subject = request.subject();
      List<Priced> points = CostsTask.read(priced.of(request.tasks()));
      // In a random order, the first so many of any set are a fair sample of it.
      Permutation order =
          Permutation.random(points.size(), context.random("order", subject.landscape()));
      all.add(
          Elites.of(
              subject,
              request.tasks().get(0).points(),
              IntStream.of(order.toArray()).mapToObj(points::get).toList(),
              quantiles.stream().distinct().sorted().toList(),
              request.metrics()));
    }
    return Plan.of(
        all.stream().flatMap(elites -> elites.tasks().stream()).toList(),
        measured -> DispersionFindings.of(all, new Results(measured)));
  }
}
