package io.permscape.analyses.network;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Prose;
import io.permscape.analyses.network.OptimaGraph.Node;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import java.util.ArrayList;
import java.util.List;

/** Puts networks into sentences, and collects their tables and figures. */
final class NetworkFindings {
  private NetworkFindings() {}

  static Findings of(List<Network> networks) {
    Findings.Builder findings = Findings.builder();
    FigureNames names = new FigureNames();
    for (Network network : networks) {
      findings.sentence(extent(network) + " " + outlook(network));
      notes(network).forEach(findings::note);
      String name = names.next("network", network.landscape() + "-" + network.operator());
      findings.figure(NetworkFigure.of(name, network));
    }
    return findings
        .table(NetworkTables.summary(networks))
        .table(NetworkTables.funnels(networks))
        .table(NetworkTables.nodes(networks))
        .table(NetworkTables.edges(networks))
        .build();
  }

  private static String extent(Network network) {
    int optima = network.nodes().size();
    String found =
        "%s in %s"
            .formatted(
                optima == 1 ? "1 local optimum" : Prose.count(optima) + " local optima",
                Prose.count(network.funnels().count(), "funnel"));
    return network.exhaustive()
        ? "Under %s, %s has %s.".formatted(network.operator(), network.landscape(), found)
        : "On %s, %s of iterated local search by %s met %s."
            .formatted(
                network.landscape(),
                Prose.count(network.starts(), "run"),
                network.operator(),
                found);
  }

  private static String outlook(Network network) {
    String best = Prose.cost(network.best());
    int global = network.globalFunnels();
    if (global == 0) {
      return "No run reached the best known cost, %s; the nearest ended at %s."
          .formatted(best, Prose.cost(network.nodes().get(0).cost()));
    }
    int traps = network.funnels().count() - global;
    String trapped =
        traps == 0
            ? "Each of the optima leads to that cost by escapes that never get worse."
            : "%s at a worse cost, where a search is trapped.%s"
                .formatted(
                    Prose.count(traps, "funnel") + (traps == 1 ? " ends" : " end"),
                    network.sinkStrength() > 0
                        ? " Of the escapes that reach the bottom of a funnel, %s reach the best cost."
                            .formatted(Prose.fixed(100 * network.sinkStrength(), 1) + "%")
                        : "");
    return network.exhaustive()
        ? "A single climb reaches the best cost, %s, from %s of the %s. %s"
            .formatted(
                best,
                Prose.count(network.atBest(Node::basin)),
                Prose.count(network.starts(), "solution"),
                trapped)
        : "Of those runs, %s reached the best %s, %s. %s"
            .formatted(
                Prose.count(network.atBest(Node::ends)),
                bestCost(network.request().subject().problem()),
                best,
                trapped);
  }

  private static String bestCost(Landscape problem) {
    if (problem.optimalCost().isPresent()) {
      return "cost";
    }
    return problem.optima().isEmpty() ? "cost found" : "known cost";
  }

  private static List<String> notes(Network network) {
    List<String> notes = new ArrayList<>(network.request().subject().notes());
    String where = network.landscape() + " under " + network.operator();
    notes.add(
        "A funnel is a sink, a local optimum that a search cannot leave for a better one, with all the optima that lead to it."
            + (network.exhaustive()
                ? ""
                : " In a sampled network a sink is only where runs gave up: more starts can find"
                    + " more funnels, and more patience can join some."));
    if (!network.request().proven()) {
      notes.add(
          "On %s the climbs tried random moves, not all, and took the first that was better. So those optima are probable, not proven."
              .formatted(where));
    }
    int edges = network.graph().edges().count();
    if (edges > NetworkTables.MOST_EDGE_ROWS) {
      notes.add(
          "The network of %s has %s edges, and the measures count them all. edges.csv holds only the %s heaviest from each optimum to those that are no worse."
              .formatted(
                  where, Prose.count(edges), Prose.count(NetworkTables.listedForEach(network))));
    }
    return notes;
  }
}
