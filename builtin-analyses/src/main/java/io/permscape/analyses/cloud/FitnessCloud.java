package io.permscape.analyses.cloud;

import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.analyses.sampling.CostsTask;
import io.permscape.analyses.sampling.UniformPoints;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The costs of uniform points against those of their neighbours: evolvability, the negative slope
 * coefficient and the density of states.
 */
@Extension(
    name = "fitness-cloud",
    description = "Sets costs against those of neighbours, and gives the density of states")
public record FitnessCloud(
    @Param(description = "The problems to measure", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(
            description = "The operators that give the neighbours; [] gives the density alone",
            defaultValue = "all")
        List<Configured<MutationOperator>> operators,
    @Param(
            description = "Random permutations; all takes every one, up to size 9",
            defaultValue = "2000",
            emptyWord = "all",
            min = 2,
            max = UniformPoints.MOST)
        Optional<Integer> samples,
    @Param(
            description =
                "The most moves tried from each; auto is all up to 2000, and else 200 random ones",
            defaultValue = "auto",
            emptyWord = "auto",
            min = 1,
            max = 100_000)
        Optional<Integer> neighbours,
    @Param(description = "Bins of equal width in cost", defaultValue = "10", min = 2, max = 1000)
        int bins)
    implements Analysis {
  private static final int MOST_LISTED = 2000;
  private static final int USUAL_DRAWS = 200;

  private record CloudRequest(
      Subject subject, List<CostsTask> costs, List<List<NeighboursTask>> clouds) {
    Stream<Task> tasks() {
      return Stream.concat(costs.stream(), clouds.stream().flatMap(List::stream));
    }
  }

  @Override
  public Plan plan(PlanContext context) {
    List<CloudRequest> requests = new ArrayList<>();
    for (Subject subject : Subject.of(landscapes, context)) {
      UniformPoints points = UniformPoints.of(subject, samples);
      requests.add(
          new CloudRequest(
              subject,
              CostsTask.of(subject, points, samples),
              context.usable(operators, subject.size()).stream()
                  .map(operator -> tasks(subject, points, operator))
                  .toList()));
    }
    return Plan.of(
        requests.stream().flatMap(CloudRequest::tasks).toList(),
        results -> merge(requests, new Results(results)));
  }

  private List<NeighboursTask> tasks(
      Subject subject, UniformPoints points, Configured<MutationOperator> operator) {
    Optional<Long> listed =
        operator
            .create()
            .neighbourhood(subject.size())
            .map(Neighbourhood::count)
            .filter(count -> count <= neighbours.orElse(MOST_LISTED));
    long moves = listed.orElse((long) neighbours.orElse(USUAL_DRAWS));
    double effort = 2000 + (double) moves * (100 + 4.0 * subject.size() + subject.moveEffort());
    return points.batches(subject.size(), samples, effort).stream()
        .map(
            batch -> new NeighboursTask(points, operator, listed.isPresent(), moves, batch, effort))
        .toList();
  }

  private Findings merge(List<CloudRequest> requests, Results results) {
    CloudFindings findings = new CloudFindings();
    for (CloudRequest request : requests) {
      double[] costs =
          CostsTask.read(results.of(request.costs())).stream()
              .mapToDouble(CostsTask.Priced::cost)
              .toArray();
      findings.add(
          request.subject(),
          new Density(costs, request.costs().get(0).points().enumerated()),
          request.clouds().stream()
              .map(tasks -> NeighbourCloud.of(tasks.get(0), results.of(tasks), bins))
              .toList());
    }
    return findings.build();
  }
}
