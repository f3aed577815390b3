package io.permscape.landscapes.formats;

import io.permscape.landscapes.formats.Elements.Order;
import io.permscape.toolkit.text.Numerals;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A route by the numbers of its nodes, perhaps with the fixed ones at its ends, which are no
 * elements. Nodes that the file just counts may be counted from 0 or from 1.
 */
final class NodeNumbers implements Notation {
  /** Whether a solution is several routes, between which the depot may be listed. */
  final boolean fleet;

  final int nodes;

  private final List<String> ids;
  private final Optional<Names> named;
  private final int first;
  private final int last;

  /** Takes each node's number, and the places of those where a route starts and ends. */
  NodeNumbers(List<String> ids, int first, int last, boolean fleet) {
    this.ids = ids;
    this.first = first;
    this.last = last;
    this.fleet = fleet;
    nodes = ids.size();
    named = Numerals.countInOrder(ids) ? Optional.empty() : Optional.of(new Names(ids));
  }

  static List<String> counted(int base, int count) {
    return IntStream.range(base, base + count).mapToObj(Integer::toString).toList();
  }

  /** Returns the elements' ids, or none if the nodes are just counted. */
  List<String> labels() {
    return IntStream.range(0, named.isPresent() ? nodes : 0)
        .filter(node -> node != first && node != last)
        .mapToObj(ids::get)
        .toList();
  }

  @Override
  public String inWords() {
    return "list the nodes by their numbers, each once, with or without "
        + (first == last ? "the depot" : "the first and the last");
  }

  @Override
  public Optional<Order> order(List<Item> items) {
    int base = Elements.base(items);
    int size = nodes - (first == last ? 1 : 2);
    IntStream.Builder stops = IntStream.builder();
    boolean fromTheStart = false;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      int node =
          named
              .map(all -> all.find(item.text()))
              .orElseGet(() -> Elements.place(item, base, nodes));
      if (node != first && node != last) {
        stops.add(node > first ? node - 1 : node);
      } else if (i == 0 && node == first) {
        fromTheStart = true;
      } else if (!fromTheStart || !(fleet || (node == last && i == items.size() - 1))) {
        return Optional.empty();
      }
    }
    String how = "by node" + (named.isPresent() ? "" : ", counted from " + base);
    return Elements.permutation(stops.build().toArray(), size)
        .map(found -> new Order(found, items.get(0).line(), how, Optional.empty()));
  }
}
