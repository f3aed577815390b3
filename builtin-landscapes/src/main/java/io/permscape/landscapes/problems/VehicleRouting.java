package io.permscape.landscapes.problems;

import io.permscape.api.Decoded;
import io.permscape.api.Figure;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import io.permscape.api.Table;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;

/**
 * Capacitated vehicle routing with as many vehicles as needed. A permutation is a giant tour, and
 * costs the length of its best cut into routes: the split of Prins (2004).
 */
public final class VehicleRouting implements Landscape {
  /** The limit of a route whose duration does not matter. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /**
   * What a route uses up, and may have no more of than a limit.
   *
   * @param atNode what a stop at each node takes
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Resource(long[] atNode, long limit, Scale scale) {}

  private final Network network;
  private final Resource goods;
  private final Resource time;
  private final int size;

  // At k, these hold what concerns the first k customers of the latest tour.
  private final long[] load;
  private final long[] service;
  private final long[] best;
  private final int[] lastCut;

  // A route over the positions from i to j has the length opening[i] + closing[j].
  private final long[] opening;
  private final long[] closing;
  private final long[] along;
  private final int[] queue;

  /** Takes the demands, and the service times, which count towards a limit along with travel. */
  public VehicleRouting(Network network, Resource goods, Resource time) {
    this.network = network;
    this.goods = goods;
    this.time = time;
    size = network.customers();
    load = new long[size + 1];
    service = new long[size + 1];
    best = new long[size + 1];
    lastCut = new int[size + 1];
    opening = new long[size];
    closing = new long[size];
    along = new long[size];
    queue = new int[size];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double cost(Permutation p) {
    return network.scale().value(split(p));
  }

  private long split(Permutation p) {
    Edges edges = network.edges();
    int depot = network.depot();
    int previous = depot;
    long travelled = 0;
    for (int i = 0; i < size; i++) {
      int node = network.nodeOf(p.get(i));
      travelled += edges.between(previous, node);
      along[i] = travelled;
      opening[i] = edges.between(depot, node) - travelled;
      closing[i] = travelled + edges.between(node, depot);
      load[i + 1] = load[i] + goods.atNode[node];
      service[i + 1] = service[i] + time.atNode[node];
      previous = node;
    }
    if (time.limit == UNLIMITED) {
      splitByQueue();
    } else {
      splitByTrial();
    }
    return best[size];
  }

  /**
   * Linear time (Vidal, 2016): which cut is best does not depend on where the route ends, so it is
   * the minimum of a sliding window. The queue has the cuts that may yet be best, the best first.
   */
  private void splitByQueue() {
    int head = 0;
    int tail = 0;
    for (int end = 0; end < size; end++) {
      long newest = upTo(end);
      while (tail > head && upTo(queue[tail - 1]) > newest) {
        tail--;
      }
      queue[tail++] = end;
      while (load[end + 1] - load[queue[head]] > goods.limit) {
        head++;
      }
      lastCut[end + 1] = queue[head];
      best[end + 1] = upTo(queue[head]) + closing[end];
    }
  }

  private long upTo(int cut) {
    return best[cut] + opening[cut];
  }

  /** With a limit on duration the cuts that fit are no window, so each is tried. */
  private void splitByTrial() {
    for (int end = 0; end < size; end++) {
      long least = Long.MAX_VALUE;
      for (int cut = end; cut >= 0 && load[end + 1] - load[cut] <= goods.limit; cut--) {
        long spare = time.limit - (service[end + 1] - service[cut]);
        if (along[end] - along[cut] > spare) {
          break;
        }
        if (opening[cut] + closing[end] <= spare && upTo(cut) <= least) {
          least = upTo(cut);
          lastCut[end + 1] = cut;
        }
      }
      best[end + 1] = least + closing[end];
    }
  }

  /** Returns the position after each route of the latest split. */
  private Deque<Integer> ends() {
    Deque<Integer> ends = new ArrayDeque<>();
    for (int end = size; end > 0; end = lastCut[end]) {
      ends.push(end);
    }
    return ends;
  }

  @Override
  public Optional<Figure> drawSolution(Permutation p) {
    split(p);
    return network.draw(p, ends());
  }

  @Override
  public Optional<Decoded> decodeSolution(Permutation p) {
    long travel = split(p);
    Scale scale = network.scale();
    int depot = network.depot();
    Table.Builder table =
        network
            .stops("load", "travel")
            .caption(
                "A row for each stop; customer 0 is the depot. The load delivered and the travel add up along each route.");
    int route = 0;
    for (int end : ends()) {
      int cut = lastCut[end];
      table.row(network.stop(++route, depot, goods.scale.cell(0), scale.cell(0)));
      for (int i = cut; i < end; i++) {
        table.row(
            network.stop(
                route,
                network.nodeOf(p.get(i)),
                goods.scale.cell(load[i + 1] - load[cut]),
                scale.cell(opening[cut] + along[i])));
      }
      table.row(
          network.stop(
              route,
              depot,
              goods.scale.cell(load[end] - load[cut]),
              scale.cell(opening[cut] + closing[end - 1])));
    }
    return Optional.of(
        new Decoded(
            "feasible, with travel %s in %s route%s and 0 violations"
                .formatted(scale.show(travel), route, route == 1 ? "" : "s"),
            Optional.of(table.build())));
  }

  @Override
  public Set<Symmetry> symmetries() {
    return network.edges().symmetric() ? Set.of(Symmetry.REVERSAL) : Set.of();
  }

  @Override
  public double effort() {
    // A route of a random tour seldom has more stops than the root of their number.
    double cutting = time.limit == UNLIMITED ? 6 : 3 * Math.sqrt(size);
    return size * (3 * network.edges().effort() + cutting);
  }
}
