package io.permscape.analyses.network;

import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.analyses.network.OptimaGraph.Node;
import io.permscape.analyses.network.OptimaNetwork.NetworkRequest;
import io.permscape.api.Landscape;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The network of one landscape under one operator, and its measures.
 *
 * @param best the best cost of the landscape: known, or else found under any operator
 */
record Network(
    NetworkRequest request, boolean exhaustive, OptimaGraph graph, Funnels funnels, double best) {

  static List<Network> of(List<NetworkRequest> requests, Results results, boolean exhaustive) {
    List<OptimaGraph> graphs = new ArrayList<>();
    Map<String, Double> leastLoss = new HashMap<>();
    for (NetworkRequest request : requests) {
      Landscape problem = request.subject().problem();
      double sign = Costs.sign(problem);
      OptimaGraph graph = OptimaGraph.of(results.of(request.tasks()), problem.size(), sign);
      graphs.add(graph);
      DoubleStream.concat(DoubleStream.of(graph.nodes().get(0).cost()), knownCosts(problem))
          .forEach(cost -> leastLoss.merge(request.subject().label(), sign * cost, Math::min));
    }
    List<Network> networks = new ArrayList<>();
    for (int k = 0; k < requests.size(); k++) {
      Subject subject = requests.get(k).subject();
      OptimaGraph graph = graphs.get(k);
      double[] costs = graph.nodes().stream().mapToDouble(Node::cost).toArray();
      double loss = Objects.requireNonNull(leastLoss.get(subject.label()));
      double best = exhaustive ? costs[0] : Costs.sign(subject.problem()) * loss;
      networks.add(
          new Network(requests.get(k), exhaustive, graph, new Funnels(costs, graph.edges()), best));
    }
    return networks;
  }

  private static DoubleStream knownCosts(Landscape problem) {
    return DoubleStream.concat(
        problem.optimalCost().stream(), problem.optima().stream().mapToDouble(problem::cost));
  }

  String landscape() {
    return request.subject().label();
  }

  String operator() {
    return request.operator();
  }

  List<Node> nodes() {
    return graph.nodes();
  }

  boolean isBest(double cost) {
    return Costs.change(best, cost) == 0;
  }

  double costOf(int plateau) {
    return nodes().get(funnels.firstOptimumOf(plateau)).cost();
  }

  double sinkCost(int funnel) {
    return costOf(funnels.sink(funnel));
  }

  /** Returns how many funnels end at the best cost; they come first. */
  int globalFunnels() {
    return (int) IntStream.range(0, funnels.count()).takeWhile(f -> isBest(sinkCost(f))).count();
  }

  double globalFunnelShare() {
    int global = globalFunnels();
    long inside =
        IntStream.range(0, funnels.plateaus())
            .filter(p -> funnels.bestFunnelOf(p) < global)
            .count();
    return share(inside, funnels.plateaus());
  }

  /** Returns, for each plateau, the weight of the edges into it. */
  long[] weightsIn() {
    WeightedEdges edges = funnels.edges();
    long[] weights = new long[funnels.plateaus()];
    edges.all().forEach(edge -> weights[edges.target(edge)] += edges.weight(edge));
    return weights;
  }

  /** Adds up a count of the optima for each plateau. */
  long[] byPlateau(ToLongFunction<Node> count) {
    long[] sums = new long[funnels.plateaus()];
    for (int optimum = 0; optimum < nodes().size(); optimum++) {
      sums[funnels.plateauOf(optimum)] += count.applyAsLong(nodes().get(optimum));
    }
    return sums;
  }

  double sinkStrength() {
    return share(weightIntoSinks(globalFunnels()), weightIntoSinks(funnels.count()));
  }

  double globalStrength() {
    return share(weightIntoSinks(globalFunnels()), Arrays.stream(weightsIn()).sum());
  }

  private long weightIntoSinks(int bestFunnels) {
    long[] weights = weightsIn();
    return IntStream.range(0, bestFunnels).mapToLong(f -> weights[funnels.sink(f)]).sum();
  }

  double neutrality() {
    return share(nodes().size() - funnels.plateaus(), nodes().size());
  }

  /** Tells whether an edge of the graph leads to an optimum that is no worse. */
  boolean isMonotonic(int edge) {
    return funnels.compare(graph.edges().target(edge), graph.edges().source(edge)) <= 0;
  }

  /** Returns the runs, or the points of an exhaustive network. */
  long starts() {
    return nodes().stream().mapToLong(Node::basin).sum();
  }

  /** Adds up a count over the optima of the best cost. */
  long atBest(ToLongFunction<Node> count) {
    return nodes().stream().takeWhile(node -> isBest(node.cost())).mapToLong(count).sum();
  }

  /** Returns the share of the runs that end at the best cost, with Wilson's interval. */
  Interval success() {
    if (exhaustive) {
      return Interval.bare(Double.NaN);
    }
    double runs = (double) starts();
    double hits = (double) atBest(Node::ends);
    double z = 1.959963984540054;
    double centre = (hits + z * z / 2) / (runs + z * z);
    double margin = z * Math.sqrt(hits * (runs - hits) / runs + z * z / 4) / (runs + z * z);
    return new Interval(
        hits / runs, hits == 0 ? 0 : centre - margin, hits == runs ? 1 : centre + margin);
  }

  /** Returns the mean gap of the runs' last costs to the best. */
  double deviation() {
    return nodes().stream()
            .mapToDouble(node -> Math.abs(Costs.change(best, node.cost())) * (double) node.ends())
            .sum()
        / (double) starts();
  }

  private static double share(long part, long whole) {
    return whole == 0 ? 0 : (double) part / (double) whole;
  }
}
