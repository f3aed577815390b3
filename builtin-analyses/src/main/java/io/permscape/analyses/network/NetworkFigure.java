package io.permscape.analyses.network;

import io.permscape.analyses.Prose;
import io.permscape.analyses.optima.Cloud;
import io.permscape.api.Figure;
import io.permscape.api.Mark;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The drawing of a compressed monotonic network, with cost upwards and the funnels in colour. */
final class NetworkFigure {
  private static final int MOST_NODES = 20_000;

  /** Shared among the nodes, though each keeps its heaviest. */
  private static final int MOST_LINKS = 1000;

  private static final int COLOURS = 7;

  private NetworkFigure() {}

  static Figure of(String name, Network network) {
    Funnels funnels = network.funnels();
    // Edges lead to better plateaus, so the best so many are a network of their own.
    int shown = Math.min(funnels.plateaus(), MOST_NODES);
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.NETWORK,
                name,
                "Local optima network of %s under %s"
                    .formatted(network.landscape(), network.operator()))
            .axes("", Cloud.costTitle(network.request().subject().problem().maximised()))
            .caption(caption(network, shown));
    String[] series = series(network, shown);
    long[] starts = network.byPlateau(OptimaGraph.Node::basin);
    long[] entered = network.weightsIn();
    for (int plateau = 0; plateau < shown; plateau++) {
      double size = (double) (starts[plateau] + (network.exhaustive() ? 0 : entered[plateau]));
      figure.add(
          Mark.node(series[funnels.usualFunnelOf(plateau)], "", size, network.costOf(plateau)));
    }
    WeightedEdges edges = funnels.edges();
    edges
        .heaviest(Math.max(1, MOST_LINKS / shown), edge -> edges.source(edge) < shown)
        .forEach(e -> figure.link(edges.source(e), edges.target(e), (double) edges.weight(e)));
    return figure.build();
  }

  /** Names the best funnel and the largest others. Those without a name are grey. */
  private static String[] series(Network network, int shown) {
    Funnels funnels = network.funnels();
    int[] members = new int[funnels.count()];
    IntStream.range(0, shown).forEach(plateau -> members[funnels.usualFunnelOf(plateau)]++);
    int global = network.globalFunnels();
    String[] series = new String[funnels.count()];
    Arrays.setAll(series, funnel -> funnel < global ? "other global funnels" : "");
    IntStream.range(0, funnels.count())
        .boxed()
        .sorted(Comparator.comparing((Integer f) -> f > 0).thenComparingInt(f -> -members[f]))
        .limit(COLOURS)
        .forEach(f -> series[f] = "funnel " + (f + 1) + (f < global ? " (global)" : ""));
    return series;
  }

  private static String caption(Network network, int shown) {
    return "Each marker is a local optimum, or several joined ones of equal cost, and is larger the"
        + " more often it is reached. Lines are escapes to better ones. A ring marks a sink, which"
        + " no escape improves. An optimum can lie in several funnels; it has the colour of the one"
        + " into which the most frequent escapes lead it"
        + (network.funnels().count() > COLOURS ? ". The smaller funnels are grey." : ".")
        + (shown < network.funnels().plateaus()
            ? " Only the best %s of %s are drawn."
                .formatted(Prose.count(shown), Prose.count(network.funnels().plateaus()))
            : "");
  }
}
