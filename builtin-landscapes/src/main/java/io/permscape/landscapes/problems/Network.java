package io.permscape.landscapes.problems;

import io.permscape.api.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A depot, the customers around it, and the ways between them. The elements of a permutation are
 * the customers: all nodes but the depot, in their order.
 *
 * @param depot its place among the nodes, from 0
 * @param ids the number by which the file knows each node
 * @param coordinates gives each node's x and y, or nothing for all
 */
public record Network(
    Edges edges, Scale scale, int depot, List<String> ids, IntFunction<List<Double>> coordinates) {
  int customers() {
    return edges.size - 1;
  }

  int nodeOf(int customer) {
    return customer < depot ? customer : customer + 1;
  }

  /** Returns the length of the way from the depot to a node and back. */
  public long roundTrip(int node) {
    return edges.between(depot, node) + edges.between(node, depot);
  }

  /** Starts a table with a row for each stop, which has these columns after those of a place. */
  Table.Builder stops(String... more) {
    List<String> columns = new ArrayList<>(List.of("route", "customer", "node"));
    columns.addAll(List.of("x", "y").subList(0, coordinates.apply(depot).size()));
    columns.addAll(List.of(more));
    return Table.builder("routes", "Routes", columns);
  }

  /** Returns a row of that table. Customers count from 1, as in a solution, and the depot is 0. */
  List<Object> stop(int route, int node, Object... more) {
    int customer = node == depot ? 0 : node < depot ? node + 1 : node;
    List<Object> row = new ArrayList<>(List.of(route, customer, ids.get(node)));
    row.addAll(coordinates.apply(node));
    row.addAll(List.of(more));
    return row;
  }
}
