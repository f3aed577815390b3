package io.permscape.analyses.pca;

import io.permscape.analyses.Headings;
import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.Prose;
import io.permscape.api.Table;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The class of each listed metric: that of the anchor with which it correlates most. That equals
 * the inner product of their loadings, and depends on no third metric.
 */
final class MetricClasses {
  static final String TABLE = "metric-classes";
  static final String UNCLASSIFIED = "unclassified";

  private static final double LEAST_CORRELATION = 0.3;

  private record Match(ProblemClass problemClass, double correlation) {}

  /** For each metric that varies, its matches from best to worst. */
  private final Map<String, List<Match>> matches = new LinkedHashMap<>();

  private final List<String> constant;
  private final List<String> inDoubt = new ArrayList<>();

  MetricClasses(Variables variables, Moments moments, boolean sampled) {
    for (int m = 0; m < variables.listed().size(); m++) {
      if (!moments.isConstant(m)) {
        String metric = variables.label(m);
        List<Match> ranked = rank(m, variables, moments);
        matches.put(metric, ranked);
        if (sampled
            && ranked.size() > 1
            && !classOf(metric).equals(UNCLASSIFIED)
            && variables.anchor(ranked.get(0).problemClass()) != m
            && !leads(ranked.get(0), ranked.get(1), variables, moments)) {
          inDoubt.add(
              "%s (%s or %s)"
                  .formatted(metric, classOf(metric), ranked.get(1).problemClass().label()));
        }
      }
    }
    constant =
        IntStream.range(0, variables.measured().size())
            .filter(moments::isConstant)
            .mapToObj(variables::label)
            .toList();
  }

  /** At the smallest sizes two anchors can coincide; each then keeps its own class. */
  private static List<Match> rank(int metric, Variables variables, Moments moments) {
    return Arrays.stream(ProblemClass.values())
        .filter(c -> !moments.isConstant(variables.anchor(c)))
        .map(c -> new Match(c, moments.correlation(metric, variables.anchor(c)).orElseThrow()))
        .sorted(
            Comparator.comparing((Match match) -> variables.anchor(match.problemClass()) != metric)
                .thenComparingDouble(match -> -match.correlation()))
        .toList();
  }

  /** Williams's test of two correlations that share a variable. */
  private static boolean leads(Match first, Match second, Variables variables, Moments moments) {
    double n = (double) moments.count();
    double a = first.correlation();
    double b = second.correlation();
    double between =
        moments
            .correlation(
                variables.anchor(first.problemClass()), variables.anchor(second.problemClass()))
            .orElseThrow();
    double determinant = 1 - a * a - b * b - between * between + 2 * a * b * between;
    double spread =
        2 * (n - 1) / (n - 3) * determinant
            + (a + b) * (a + b) / 4 * StrictMath.pow(1 - between, 3);
    double error = Math.sqrt(spread / ((n - 1) * (1 + between)));
    return Interval.student(a - b, error, moments.count() - 2).low() > 0;
  }

  /** Returns the label of a metric's class. */
  String classOf(String metric) {
    List<Match> ranked = matches.getOrDefault(metric, List.of());
    return ranked.isEmpty() || ranked.get(0).correlation() < LEAST_CORRELATION
        ? UNCLASSIFIED
        : ranked.get(0).problemClass().label();
  }

  /** Returns the metrics of the class with that label. */
  List<String> members(String label) {
    return matches.keySet().stream().filter(metric -> classOf(metric).equals(label)).toList();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!constant.isEmpty()) {
      notes.add(
          "These metrics give every permutation of this size the same distance, so they cannot be classified: %s."
              .formatted(Prose.list(constant)));
    }
    if (!inDoubt.isEmpty()) {
      notes.add(
          "The samples cannot tell the class of %s. Each is listed under the first class named; more samples may settle it."
              .formatted(Prose.list(inDoubt)));
    }
    return notes;
  }

  Table table() {
    Table.Builder table =
        Headings.table(
                TABLE,
                "Classes of the metrics",
                "metric",
                "class",
                "anchor",
                "correlation",
                "runner_up",
                "runner_up_correlation")
            .caption(
                "Each class is defined by one metric, its anchor. A metric has the class of the anchor"
                    + " with which it correlates most, or none if"
                    + " that correlation is below 0.3. A close runner-up means that it measures"
                    + " both features.");
    matches.forEach(
        (metric, ranked) -> {
          List<Object> row = new ArrayList<>(List.of(metric, classOf(metric), "", "", "", ""));
          if (!ranked.isEmpty()) {
            row.set(2, ranked.get(0).problemClass().anchor());
            row.set(3, ranked.get(0).correlation());
          }
          if (ranked.size() > 1) {
            row.set(4, ranked.get(1).problemClass().label());
            row.set(5, ranked.get(1).correlation());
          }
          table.row(row);
        });
    return table.build();
  }
}
