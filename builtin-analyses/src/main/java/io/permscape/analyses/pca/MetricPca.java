package io.permscape.analyses.pca;

import io.permscape.analyses.Batch;
import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Results;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Task;
import io.permscape.toolkit.statistics.Moments;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The principal components of the distances from one permutation to all others, after Cicirello
 * (Mobile Networks and Applications 28, 2023). It classifies metrics by their correlation with the
 * anchors, operators by their footprints, and crossovers by what their children inherit.
 */
@Extension(
    name = "metric-pca",
    description =
        "Classifies metrics by principal components, and operators and crossovers by what they keep")
public record MetricPca(
    @Param(description = "Elements in a permutation", defaultValue = "10", min = 1, max = 100_000)
        int size,
    @Param(
            description = "Random permutations to measure, or all (up to size 13)",
            defaultValue = "100000",
            emptyWord = "all",
            min = 2,
            max = 1e12)
        Optional<Long> samples,
    @Param(description = "The metrics to classify", defaultValue = "all")
        List<Configured<Metric>> metrics,
    @Param(description = "The operators to classify; [] skips them", defaultValue = "all")
        List<Configured<MutationOperator>> operators,
    @Param(
            description = "Elements in a permutation when operators and crossovers are measured",
            defaultValue = "100",
            min = 2,
            max = 2000)
        int footprintSize,
    @Param(description = "The crossovers to classify; [] skips them", defaultValue = "all")
        List<Configured<CrossoverOperator>> crossovers)
    implements Analysis {

  private static final int LARGEST_ENUMERATED = 13;

  /** Refuses an enumeration that would take days. */
  public MetricPca {
    if (samples.isEmpty() && size > LARGEST_ENUMERATED) {
      throw InputException.inParameter(
          "samples",
          "\"samples: all\" would visit %s! permutations, and the limit is size %s; give a number, as in \"samples: 1000000\""
              .formatted(size, LARGEST_ENUMERATED));
    }
  }

  @Override
  public Plan plan(PlanContext context) {
    if (metrics.isEmpty()) {
      throw InputException.inParameter(
          "metrics", "there is no metric to classify; name one, or write \"metrics: all\"");
    }
    Variables variables = Variables.of(context.usable(metrics, size), context);
    Footprints.Request footprints =
        Footprints.Request.of(context.usable(operators, footprintSize), variables, footprintSize);
    List<Configured<CrossoverOperator>> crossing = context.usable(crossovers, footprintSize);
    offerClasses(context, variables, footprints);
    context.offer(Inheritance.CLASS_TABLE, crossing, Map.of("class", ProblemClass.labels()));

    List<DistanceTask> distances = distanceTasks(variables.measured());
    List<Task> moves = footprints.tasks();
    List<InheritanceTask> matings = Inheritance.tasks(crossing, variables, footprintSize);
    return Plan.of(
        Stream.of(distances, moves, matings).<Task>flatMap(List::stream).toList(),
        all -> {
          Results results = new Results(all);
          return findings(
              variables,
              Moments.merged(variables.measured().size(), results.of(distances), 0),
              footprints.merge(results.of(moves)),
              new Inheritance(crossing, footprintSize, results.of(matings)));
        });
  }

  private static void offerClasses(
      PlanContext context, Variables variables, Footprints.Request footprints) {
    List<String> classes = ProblemClass.labels();
    context.offer(
        MetricClasses.TABLE,
        variables.listed(),
        Map.of(
            "class",
            Stream.concat(classes.stream(), Stream.of(MetricClasses.UNCLASSIFIED)).toList()));
    if (!footprints.operators().isEmpty()) {
      context.offer(Footprints.CLASS_TABLE, footprints.operators(), Map.of("class", classes));
    }
  }

  /** Batches depend on the size alone, so no metric's numbers depend on which others are listed. */
  private List<DistanceTask> distanceTasks(List<Configured<Metric>> measured) {
    long total =
        samples.orElseGet(() -> LongStream.rangeClosed(1, size).reduce(1, (a, b) -> a * b));
    double effort =
        measured.stream().mapToDouble(metric -> metric.create().effort(size)).sum() + 2.0 * size;
    return Batch.split(total, Math.min(1 << 16, (1 << 22) / size)).stream()
        .map(batch -> new DistanceTask(measured, size, samples.isEmpty(), batch, effort))
        .toList();
  }

  private Findings findings(
      Variables variables, Moments moments, Footprints footprints, Inheritance inheritance) {
    String population =
        (samples.isEmpty() ? "all %s permutations of %s" : "%s random permutations of %s")
            .formatted(Prose.count(moments.count()), Prose.count(size, "element"));
    Components components = Components.of(variables, moments);
    MetricClasses classes = new MetricClasses(variables, moments, samples.isPresent());
    return PcaFindings.of(population, components, classes, footprints, inheritance);
  }
}
