package io.permscape.analyses.pca;

import io.permscape.analyses.Headings;
import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.Prose;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import java.util.List;

/** Puts components, classes, footprints and inheritance into sentences, tables and figures. */
final class PcaFindings {
  private static final double MOST_OF_THE_VARIANCE = 0.8;
  static final String KEPT = "What operators and crossovers keep";
  private static final String MORE = "How the metrics relate";
  private static final int COMPONENTS_DRAWN = 6;
  private static final int COMPONENTS_IN_SCREE = 12;

  private final Findings.Builder findings = Findings.builder();
  private final Components components;
  private final MetricClasses classes;
  private final Footprints footprints;
  private final Inheritance inheritance;
  private final List<String> metrics;

  private PcaFindings(
      Components components,
      MetricClasses classes,
      Footprints footprints,
      Inheritance inheritance) {
    this.components = components;
    this.classes = classes;
    this.footprints = footprints;
    this.inheritance = inheritance;
    metrics = components.metrics();
  }

  /** Returns the findings about the permutations that the first argument describes. */
  static Findings of(
      String population,
      Components components,
      MetricClasses classes,
      Footprints footprints,
      Inheritance inheritance) {
    PcaFindings parts = new PcaFindings(components, classes, footprints, inheritance);
    parts.addOverview(population);
    parts.addClasses();
    parts.addComponents();
    if (!footprints.operators().isEmpty()) {
      parts.addFootprints();
    }
    inheritance.addTo(parts.findings);
    return parts.findings.build();
  }

  private void addOverview(String population) {
    if (metrics.isEmpty()) {
      findings.sentence(
          "No metric varies over %s, so none can be classified.".formatted(population));
      return;
    }
    int last = 0;
    while (components.cumulative(last) < MOST_OF_THE_VARIANCE) {
      last++;
    }
    findings.sentence(
        "Over %s, %s %s %s of the variance of %s."
            .formatted(
                population,
                Prose.count(last + 1, "principal component"),
                last == 0 ? "explains" : "explain",
                Prose.percent(components.cumulative(last)),
                Prose.count(metrics.size(), "metric")));
  }

  private void addClasses() {
    findings.table(overview());
    addListing(
        "These metrics fit no class, since they measure neither position, adjacency nor precedence: %s.",
        classes.members(MetricClasses.UNCLASSIFIED));
    classes.notes().forEach(findings::note);
    findings.table(classes.table());
    if (!footprints.operators().isEmpty()) {
      addListing(
          "These operators are expected to suit no class, since one move changes too much of every feature: %s.",
          footprints.suitingNothing(true));
      addListing(
          "These operators are expected to suit no class, since they have too few different moves: %s.",
          footprints.suitingNothing(false));
      findings.table(footprints.classTable());
    }
    addListing(
        "These crossovers are expected to suit no class, since their children stray from both parents or only copy one: %s.",
        inheritance.suitingNothing());
  }

  private Table overview() {
    Table.Builder table =
        Table.builder(
                "classes", "Classes of problems", "class", "metrics", "operators", "crossovers")
            .headings(List.of("Class", "measured by", "likely operators", "likely crossovers"))
            .caption(
                "A problem's class is the feature of a permutation that drives its cost. An operator or"
                    + " a crossover is likely to suit a class if it keeps most of that feature.")
            .answer();
    for (ProblemClass problemClass : ProblemClass.values()) {
      table.row(
          problemClass.inWords(),
          String.join(", ", classes.members(problemClass.label())),
          String.join(", ", footprints.suiting(problemClass)),
          String.join(", ", inheritance.suiting(problemClass)));
    }
    return table.build();
  }

  private void addListing(String sentence, List<String> names) {
    if (!names.isEmpty()) {
      findings.sentence(sentence.formatted(Prose.list(names)));
    }
  }

  private void addComponents() {
    Grid correlations = new Grid("metric", metrics, metrics, components::correlation);
    Grid loadings = new Grid("metric", metrics, components.names(), components::loading);
    findings
        .table(
            correlations
                .table("correlation", "Correlations between the metrics")
                .caption("Pearson correlations of the distances from one permutation to the rest.")
                .detail()
                .build())
        .table(eigenvalues())
        .table(
            new Grid("metric", metrics, components.names(), components::eigenvector)
                .table("eigenvectors", "Eigenvectors")
                .caption("Each column has length 1, and its largest entry is made positive.")
                .detail()
                .build())
        .table(
            loadings
                .table("loadings", "Loadings")
                .caption("A loading is the correlation of a metric with a component.")
                .detail()
                .build());
    if (metrics.size() < 2) {
      return;
    }
    findings
        .figure(map("map", 0, 1))
        .figure(
            correlations
                .heatMap("correlation", "Correlations between the metrics")
                .axes("metric", "correlation")
                .fold(MORE)
                .caption("Near 1, two metrics measure the same thing; near 0, unrelated things.")
                .build())
        .figure(scree())
        .figure(
            loadings
                .firstColumns(COMPONENTS_DRAWN)
                .heatMap("loadings", "Loadings on the leading components")
                .axes("component", "loading")
                .fold(MORE)
                .caption(
                    "Read down a column: the metrics far from 0 say what that component means.")
                .build());
    if (metrics.size() > 2) {
      findings.figure(map("map-2-3", 1, 2));
    }
  }

  private Table eigenvalues() {
    Table.Builder table =
        Headings.table(
                "eigenvalues",
                "Eigenvalues",
                "component",
                "eigenvalue",
                "proportion",
                "cumulative",
                "metrics")
            .caption(
                "The variance that each component explains, and the metrics that load most on it.");
    for (int c = 0; c < metrics.size(); c++) {
      table.row(
          components.names().get(c),
          components.eigenvalue(c),
          components.proportion(c),
          components.cumulative(c),
          String.join(", ", components.namedBy(c)));
    }
    return table.build();
  }

  private Figure scree() {
    Figure.Builder figure =
        Figure.builder(Figure.Kind.BARS, "scree", "Scree plot")
            .axes("component", "eigenvalue")
            .fold(MORE)
            .caption(
                "A component above 1 explains more than any one metric does alone. Those after the"
                    + " bars level off add little.");
    for (int c = 0; c < Math.min(metrics.size(), COMPONENTS_IN_SCREE); c++) {
      figure.add(Mark.bar("", components.names().get(c), components.eigenvalue(c)));
    }
    return figure.build();
  }

  private Figure map(String name, int x, int y) {
    boolean withOperators = footprints.projectsOn(components);
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.POINTS,
                name,
                "%s on components %s and %s"
                    .formatted(withOperators ? "Metrics and operators" : "Metrics", x + 1, y + 1))
            .axes(axis(x), axis(y))
            .fold(x == 0 ? "" : MORE)
            .caption(
                "Each metric stands at its loadings, in the colour of its class; those close"
                    + " together measure alike."
                    + (withOperators
                        ? " An operator is drawn towards the metrics whose features it preserves."
                        : ""));
    for (int m = 0; m < metrics.size(); m++) {
      String metric = metrics.get(m);
      figure.add(
          Mark.point(
              classes.classOf(metric), metric, components.loading(m, x), components.loading(m, y)));
    }
    for (int o = 0; withOperators && o < footprints.operators().size(); o++) {
      figure.add(
          Mark.point(
              "operator",
              footprints.operators().get(o),
              footprints.projection(o, components, x),
              footprints.projection(o, components, y)));
    }
    return figure.build();
  }

  private String axis(int component) {
    return "%s, %s: %s"
        .formatted(
            components.names().get(component),
            Prose.percent(components.proportion(component)),
            String.join(", ", components.namedBy(component)));
  }

  private void addFootprints() {
    footprints.notes().forEach(findings::note);
    List<String> operators = footprints.operators();
    Grid grid = new Grid("operator", operators, footprints.metrics(), footprints::footprint);
    String title = "Footprints of the operators at size " + footprints.size();
    String caption =
        "The share of a metric's feature that one move destroys: 0 keeps all of it, and 1 is as"
            + " far as a random permutation."
            + footprints.omissions();
    findings
        .table(grid.table("operator-footprints", title).caption(caption).detail().build())
        .figure(
            grid.cappedAt(1)
                .heatMap("operator-footprints", title)
                .axes("metric", "footprint")
                .fold(KEPT)
                .caption(caption + " Larger values are drawn as 1.")
                .build());
    if (footprints.projectsOn(components)) {
      findings.table(
          new Grid(
                  "operator",
                  operators,
                  components.names(),
                  (operator, c) -> footprints.projection(operator, components, c))
              .table("operator-projection", "Operators on the components")
              .caption("The mean of the metrics' loadings, weighted by 1 / footprint.")
              .detail()
              .build());
    }
  }
}
