package io.permscape.landscapes.problems;

import io.permscape.api.Decoded;
import io.permscape.api.Figure;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A tour with time windows: its travel, and a penalty for each stop that is reached after it has
 * closed. The tour leaves the depot at time 0, and waits where it is early. Immutable.
 */
public final class TimeWindows implements Landscape {
  private final Network network;
  private final long[] opens;
  private final long[] closes;
  private final Penalty penalty;

  /** Takes each node's window. */
  public TimeWindows(Network network, long[] opens, long[] closes) {
    this.network = network;
    this.opens = opens;
    this.closes = closes;
    penalty = Penalty.above(network.edges(), network.scale());
  }

  @Override
  public int size() {
    return network.customers();
  }

  @Override
  public double cost(Permutation p) {
    Edges edges = network.edges();
    long clock = 0;
    long travel = 0;
    long late = 0;
    int previous = network.depot();
    for (int i = 0; i <= p.size(); i++) {
      int node = stop(p, i);
      long leg = edges.between(previous, node);
      travel += leg;
      clock = Times.later(clock + leg, opens[node]);
      late += (closes[node] - clock) >>> 63;
      previous = node;
    }
    return network.scale().value(penalty.total(travel, late));
  }

  private int stop(Permutation p, int position) {
    return position < p.size() ? network.nodeOf(p.get(position)) : network.depot();
  }

  /** Tells whether a node closes before a tour can reach it, from whichever node it comes. */
  public boolean isOutOfReach(int node) {
    return IntStream.range(0, opens.length)
        .filter(from -> from != node)
        .allMatch(
            from ->
                (from == network.depot() ? 0 : opens[from]) + network.edges().between(from, node)
                    > closes[node]);
  }

  @Override
  public Optional<Decoded> decodeSolution(Permutation p) {
    Table.Builder table =
        network
            .stops("travel", "arrival", "opens", "closes", "late_by")
            .caption(
                "A row for each stop; customer 0 is the depot. The travel adds up along the route, without the waiting.");
    long clock = 0;
    long travel = 0;
    long late = 0;
    int previous = network.depot();
    table.row(row(previous, 0, 0));
    for (int i = 0; i <= p.size(); i++) {
      int node = stop(p, i);
      long leg = network.edges().between(previous, node);
      travel += leg;
      clock += leg;
      table.row(row(node, travel, clock));
      late += clock > closes[node] ? 1 : 0;
      clock = Math.max(clock, opens[node]);
      previous = node;
    }
    return Optional.of(
        new Decoded(penalty.summary(travel, late, "late stop"), Optional.of(table.build())));
  }

  @Override
  public Optional<Figure> drawSolution(Permutation p) {
    return network.draw(p, List.of(size()));
  }

  private List<Object> row(int node, long travel, long arrival) {
    long lateness = Math.max(0, arrival - closes[node]);
    return network.stop(
        1,
        node,
        LongStream.of(travel, arrival, opens[node], closes[node], lateness)
            .mapToObj(network.scale()::cell)
            .toArray());
  }

  @Override
  public double effort() {
    return size() * (3 + network.edges().effort());
  }
}
