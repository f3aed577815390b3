package io.permscape.analyses.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FunnelsTest {
  private static final int OPTIMA = 300;

  /** The sparse networks have several times the 64 funnels that one pass traces. */
  @ParameterizedTest
  @ValueSource(ints = {0, 200, 500, 1500, 5000})
  void aRandomNetworkWithTiesHasThePlateausAndFunnelsThatJgraphtFinds(int edges) {
    SplittableRandom random = new SplittableRandom(edges);
    double[] costs = random.ints(OPTIMA, 0, 12).sorted().asDoubleStream().toArray();
    WeightedEdges.Builder escapes = new WeightedEdges.Builder();
    Graph<Integer, DefaultEdge> uphill = new DefaultDirectedGraph<>(DefaultEdge.class);
    IntStream.range(0, OPTIMA).forEach(uphill::addVertex);
    Set<DefaultEdge> ties = new HashSet<>();
    long improving = 0;
    for (int k = 0; k < edges; k++) {
      int from = random.nextInt(OPTIMA);
      int to = (from + random.nextInt(1, OPTIMA)) % OPTIMA;
      escapes.add(from, to, 3);
      if (costs[to] <= costs[from]) {
        uphill.addEdge(to, from);
      }
      if (costs[to] == costs[from]) {
        uphill.addEdge(from, to);
        ties.add(uphill.getEdge(from, to));
      }
      improving += costs[to] < costs[from] ? 3 : 0;
    }

    Funnels funnels = new Funnels(costs, escapes.build());

    List<Set<Integer>> plateaus =
        new ConnectivityInspector<>(new AsSubgraph<>(uphill, uphill.vertexSet(), ties))
            .connectedSets().stream()
                .sorted(Comparator.comparing(set -> Collections.min(set)))
                .toList();
    List<Set<Integer>> expected = new ArrayList<>();
    for (Set<Integer> plateau : plateaus) {
      if (plateau.stream()
          .flatMap(o -> uphill.incomingEdgesOf(o).stream())
          .map(uphill::getEdgeSource)
          .allMatch(plateau::contains)) {
        Set<Integer> funnel = new HashSet<>();
        new BreadthFirstIterator<>(uphill, Collections.min(plateau)).forEachRemaining(funnel::add);
        expected.add(funnel);
      }
    }
    assertThat(funnels.plateaus()).isEqualTo(plateaus.size());
    assertThat(funnels.count()).isEqualTo(expected.size());
    assertThat(funnels.edges().all().mapToLong(funnels.edges()::weight).sum()).isEqualTo(improving);
    for (int p = 0; p < plateaus.size(); p++) {
      Set<Integer> plateau = plateaus.get(p);
      List<Set<Integer>> holding = expected.stream().filter(f -> f.containsAll(plateau)).toList();
      assertThat(plateau.stream().map(funnels::plateauOf)).containsOnly(p);
      assertThat(funnels.funnelsOf(p)).isEqualTo(holding.size());
      assertThat(funnels.bestFunnelOf(p)).isEqualTo(expected.indexOf(holding.get(0)));
    }
    for (int f = 0; f < expected.size(); f++) {
      assertThat(plateaus).filteredOn(expected.get(f)::containsAll).hasSize(funnels.size(f));
    }
  }
}
