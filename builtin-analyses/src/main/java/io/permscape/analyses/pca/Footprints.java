package io.permscape.analyses.pca;

import io.permscape.analyses.Headings;
import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.Prose;
import io.permscape.api.Configured;
import io.permscape.api.Metric;
import io.permscape.api.MutationOperator;
import io.permscape.api.Table;
import io.permscape.api.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** For each operator and metric, the share of the metric's feature that one move destroys. */
final class Footprints {
  static final String CLASS_TABLE = "operator-classes";

  /** An operator suits a class if its footprint under the anchor is at most this over the size. */
  private static final double GENTLE = 10;

  /** Below this size the bound passes a third, which even a reversal meets for precedence. */
  private static final int TELLING_SIZE = 30;

  /**
   * What to measure.
   *
   * @param runnable the indices of the measured metrics that can run at this size
   */
  record Request(
      List<Configured<MutationOperator>> operators,
      Variables variables,
      List<Integer> runnable,
      int size) {

    static Request of(List<Configured<MutationOperator>> operators, Variables variables, int size) {
      List<Integer> runnable =
          IntStream.range(0, operators.isEmpty() ? 0 : variables.measured().size())
              .filter(m -> variables.measured().get(m).create().refusal(size).isEmpty())
              .boxed()
              .toList();
      return new Request(operators, variables, runnable, size);
    }

    /** Returns the baseline's task and one for each operator, or none without operators. */
    List<Task> tasks() {
      List<Task> tasks = new ArrayList<>();
      if (!operators.isEmpty()) {
        List<Configured<Metric>> metrics =
            runnable.stream().map(variables.measured()::get).toList();
        double effort = PairDistances.effort(metrics, size);
        tasks.add(new BaselineTask(metrics, size, effort));
        operators.forEach(
            operator -> tasks.add(new FootprintTask(operator, metrics, size, effort)));
      }
      return tasks;
    }

    Footprints merge(List<double[]> results) {
      return new Footprints(this, results);
    }
  }

  private final Request request;
  private final List<double[]> results;

  /** The places in a result of the metrics that tell random permutations apart. */
  private final int[] columns;

  private final List<String> metrics;

  private Footprints(Request request, List<double[]> results) {
    this.request = request;
    this.results = results;
    columns =
        IntStream.range(0, request.runnable().size()).filter(k -> results.get(0)[k] > 0).toArray();
    metrics =
        Arrays.stream(columns)
            .mapToObj(k -> request.variables().label(request.runnable().get(k)))
            .toList();
  }

  int size() {
    return request.size();
  }

  List<String> operators() {
    return request.operators().stream().map(Configured::label).toList();
  }

  List<String> metrics() {
    return metrics;
  }

  double footprint(int operator, int metric) {
    return results.get(operator + 1)[columns[metric]] / results.get(0)[columns[metric]];
  }

  /** Returns the operators that are predicted to suit a class. */
  List<String> suiting(ProblemClass problemClass) {
    return IntStream.range(0, request.operators().size())
        .filter(operator -> suits(operator, problemClass))
        .mapToObj(operators()::get)
        .toList();
  }

  /** Returns the operators that suit no class: those with enough moves, or those with too few. */
  List<String> suitingNothing(boolean withEnoughMoves) {
    return IntStream.range(0, request.operators().size())
        .filter(operator -> reachesWidely(operator) == withEnoughMoves)
        .filter(operator -> Arrays.stream(ProblemClass.values()).noneMatch(c -> suits(operator, c)))
        .mapToObj(operators()::get)
        .toList();
  }

  /**
   * Places an operator on a component as a supplementary point: at the mean of the metrics'
   * loadings, each weighted by the reciprocal of its footprint. It so lands among the metrics whose
   * features it preserves. A footprint counts as at least 0.1/n, since it may be zero.
   */
  double projection(int operator, Components components, int component) {
    double sum = 0;
    double weights = 0;
    for (int m = 0; m < metrics.size(); m++) {
      int row = components.metrics().indexOf(metrics.get(m));
      if (row >= 0) {
        double weight = 1 / Math.max(footprint(operator, m), 0.1 / size());
        sum += weight * components.loading(row, component);
        weights += weight;
      }
    }
    return sum / weights;
  }

  /** Tells whether some metric has both loadings and footprints. */
  boolean projectsOn(Components components) {
    return metrics.stream().anyMatch(components.metrics()::contains);
  }

  /** Returns a sentence on the metrics that have no column, if there are any. */
  String omissions() {
    List<String> missing =
        IntStream.range(0, request.variables().measured().size())
            .mapToObj(request.variables()::label)
            .filter(metric -> !metrics.contains(metric))
            .toList();
    return missing.isEmpty()
        ? ""
        : " There is no column for %s, which cannot tell permutations of %s elements apart, or cannot run on them."
            .formatted(Prose.list(missing), size());
  }

  List<String> notes() {
    return size() >= TELLING_SIZE
        ? List.of()
        : List.of(
            "The operators were measured on only %s elements, where nearly every move looks gentle, so their classes say little; raise footprint-size."
                .formatted(size()));
  }

  Table classTable() {
    Table.Builder table =
        Headings.table(
                CLASS_TABLE, "Classes that the operators suit", "operator", "class", "footprint")
            .caption(
                "The footprint is the share of the class's feature that one move destroys. On n elements, an"
                    + " operator suits a class when that is at most 10/n and it has more than 2n moves. This is a prediction; operator-comparison is the"
                    + " measurement.");
    for (int operator = 0; operator < request.operators().size(); operator++) {
      for (ProblemClass problemClass : ProblemClass.values()) {
        if (suits(operator, problemClass)) {
          table.row(
              operators().get(operator),
              problemClass.label(),
              footprint(operator, anchorColumn(problemClass)));
        }
      }
    }
    return table.build();
  }

  private boolean suits(int operator, ProblemClass problemClass) {
    int anchor = anchorColumn(problemClass);
    return anchor >= 0 && reachesWidely(operator) && footprint(operator, anchor) <= GENTLE / size();
  }

  private int anchorColumn(ProblemClass problemClass) {
    return metrics.indexOf(request.variables().label(request.variables().anchor(problemClass)));
  }

  private boolean reachesWidely(int operator) {
    return results.get(operator + 1)[request.runnable().size()] > 0;
  }
}
