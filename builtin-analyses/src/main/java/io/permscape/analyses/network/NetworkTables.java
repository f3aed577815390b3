package io.permscape.analyses.network;

import io.permscape.analyses.Headings;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Rows;
import io.permscape.analyses.network.OptimaGraph.Node;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Table;
import java.util.List;
import java.util.stream.IntStream;

/** The result tables of {@code optima-network}. */
final class NetworkTables {
  /** Of one network; every row is held in memory, and written to findings.json as well. */
  static final int MOST_EDGE_ROWS = 500_000;

  private NetworkTables() {}

  static Table summary(List<Network> networks) {
    Table.Builder table =
        Headings.table(
                "network",
                "Local optima networks",
                "landscape",
                "operator",
                "optima",
                "edges",
                "funnels",
                "global_funnels",
                "global_funnel_share",
                "sink_strength",
                "global_strength",
                "plateaus",
                "neutrality",
                "monotonic_edges",
                "all_edges",
                "best",
                "starts",
                "success",
                "success_low",
                "success_high",
                "deviation")
            .caption(
                "A funnel is a sink, which no escape improves, with all optima that lead to it. It"
                    + " is global if its sink has the best cost. Sink strength is the share of the"
                    + " escapes into sinks that enter a global one. Success is the share of runs"
                    + " that end at the best cost, with a 95% interval.");
    for (Network network : networks) {
      WeightedEdges escapes = network.graph().edges();
      table.row(
          Rows.of(
              network.landscape(),
              network.operator(),
              network.nodes().size(),
              network.funnels().edges().count(),
              network.funnels().count(),
              network.globalFunnels(),
              network.globalFunnelShare(),
              network.sinkStrength(),
              network.globalStrength(),
              network.funnels().plateaus(),
              network.neutrality(),
              escapes.all().filter(network::isMonotonic).count(),
              escapes.count(),
              network.best(),
              network.starts(),
              network.success(),
              network.exhaustive() ? "" : network.deviation()));
    }
    return table.build();
  }

  static Table funnels(List<Network> networks) {
    Table.Builder table =
        Headings.table(
                "funnels",
                "The funnels",
                "landscape",
                "operator",
                "funnel",
                "cost",
                "global",
                "plateaus",
                "weight_in",
                "ends")
            .detail();
    for (Network network : networks) {
      Funnels funnels = network.funnels();
      long[] weights = network.weightsIn();
      long[] ends = network.byPlateau(Node::ends);
      for (int funnel = 0; funnel < funnels.count(); funnel++) {
        table.row(
            network.landscape(),
            network.operator(),
            funnel + 1,
            network.sinkCost(funnel),
            network.isBest(network.sinkCost(funnel)) ? "yes" : "no",
            funnels.size(funnel),
            weights[funnels.sink(funnel)],
            network.exhaustive() ? "" : ends[funnels.sink(funnel)]);
      }
    }
    return table.build();
  }

  /** Gephi finds the first columns by these names, and igraph by their places. */
  static Table nodes(List<Network> networks) {
    Table.Builder table =
        Headings.table(
                "nodes",
                "The nodes",
                "Id",
                "Label",
                "landscape",
                "operator",
                "cost",
                "basin",
                "loops",
                "ends",
                "plateau",
                "sink",
                "funnels",
                "best_funnel",
                "usual_funnel",
                "permutation")
            .detail();
    int id = 0;
    for (Network network : networks) {
      Funnels funnels = network.funnels();
      for (int optimum = 0; optimum < network.nodes().size(); optimum++) {
        Node node = network.nodes().get(optimum);
        int plateau = funnels.plateauOf(optimum);
        int funnel = funnels.bestFunnelOf(plateau);
        table.row(
            id++,
            Prose.cost(node.cost()).replace(",", ""),
            network.landscape(),
            network.operator(),
            node.cost(),
            node.basin(),
            node.loops(),
            network.exhaustive() ? "" : node.ends(),
            plateau + 1,
            funnels.sink(funnel) == plateau ? "yes" : "no",
            funnels.funnelsOf(plateau),
            funnel + 1,
            funnels.usualFunnelOf(plateau) + 1,
            Solution.text(node.solution().permutation()));
      }
    }
    return table.build();
  }

  static Table edges(List<Network> networks) {
    Table.Builder table =
        Headings.table(
                "edges",
                "The edges",
                "Source",
                "Target",
                "Weight",
                "landscape",
                "operator",
                "change")
            .detail();
    int firstId = 0;
    for (Network network : networks) {
      WeightedEdges edges = network.graph().edges();
      for (int edge : listed(network).toArray()) {
        int change = network.funnels().compare(edges.target(edge), edges.source(edge));
        table.row(
            firstId + edges.source(edge),
            firstId + edges.target(edge),
            edges.weight(edge),
            network.landscape(),
            network.operator(),
            change < 0 ? "better" : change == 0 ? "equal" : "worse");
      }
      firstId += network.nodes().size();
    }
    return table.build();
  }

  private static IntStream listed(Network network) {
    WeightedEdges edges = network.graph().edges();
    return edges.count() <= MOST_EDGE_ROWS
        ? edges.all()
        : edges.heaviest(listedForEach(network), network::isMonotonic);
  }

  /** Returns how many edges of each optimum are listed, where all would be too many. */
  static int listedForEach(Network network) {
    return Math.max(1, MOST_EDGE_ROWS / network.nodes().size());
  }
}
