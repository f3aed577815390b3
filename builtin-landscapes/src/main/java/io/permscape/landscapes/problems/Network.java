package io.permscape.landscapes.problems;

import io.permscape.api.Figure;
import io.permscape.api.Permutation;
import io.permscape.api.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A depot, the customers around it, and the ways between them. The elements of a permutation are
 * the customers: all nodes but the depot, in their order.
 *
 * @param depot its place among the nodes, from 0
 * @param ids the number by which the file knows each node
 */
public record Network(
    Edges edges, Scale scale, int depot, List<String> ids, Optional<Places> places) {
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
    columns.addAll(places.isPresent() ? List.of("x", "y") : List.of());
    columns.addAll(List.of(more));
    return Table.builder("routes", "Routes", columns)
        .headings(columns.stream().map(name -> name.replace('_', ' ')).toList());
  }

  /** Returns a row of that table. Customers count from 1, as in a solution, and the depot is 0. */
  List<Object> stop(int route, int node, Object... more) {
    int customer = node == depot ? 0 : node < depot ? node + 1 : node;
    List<Object> row = new ArrayList<>(List.of(route, customer, ids.get(node)));
    places.ifPresent(
        at -> row.addAll(List.of(at.first().applyAsDouble(node), at.second().applyAsDouble(node))));
    row.addAll(List.of(more));
    return row;
  }

  /** Draws the routes that end before these positions, each from the depot and back. */
  Optional<Figure> draw(Permutation p, Collection<Integer> ends) {
    return places.map(
        map -> {
          Figure.Builder figure = map.figure("routes", "Routes");
          int position = 0;
          int count = 0;
          for (int end : ends) {
            String route = ends.size() == 1 ? "" : "route " + ++count;
            figure.add(map.mark(route, position == 0 ? "depot" : "", depot));
            for (; position < end; position++) {
              figure.add(map.mark(route, "", nodeOf(p.get(position))));
            }
            figure.add(map.mark(route, "", depot));
          }
          return figure.build();
        });
  }
}
