package io.permscape.landscapes.formats;

import io.permscape.landscapes.formats.Elements.Order;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One solution as a file lists it.
 *
 * @param statedCost what the file says that it costs
 */
record Listing(Order order, Optional<Item> statedCost) {
  /** Finds a whole order among items, beside which may stand its size, its cost and some words. */
  static Optional<Listing> among(List<Item> all, Elements elements) {
    Optional<Order> whole = elements.order(all);
    if (whole.isPresent() || all.size() <= elements.size) {
      return whole.map(order -> new Listing(order, Optional.empty()));
    }
    Predicate<Item> word = item -> Double.isNaN(item.number()) && !elements.isName(item);
    List<Item> items = all.stream().filter(word.negate()).toList();
    if (items.size() < all.size()) {
      // Words may label numbers, but among names one would be an element too many.
      int from = (int) all.stream().takeWhile(word).count();
      boolean inOneRun = all.stream().skip(from).limit(elements.size).noneMatch(word);
      if (!inOneRun || items.stream().anyMatch(item -> Double.isNaN(item.number()))) {
        return Optional.empty();
      }
    }
    for (int[] spare : new int[][] {{0, 0}, {1, 0}, {0, 1}, {2, 0}}) {
      int from = spare[0];
      int to = items.size() - spare[1];
      Optional<Listing> found =
          from >= to
              ? Optional.empty()
              : elements
                  .order(items.subList(from, to))
                  .flatMap(
                      order ->
                          beside(
                              order,
                              from > 0 ? items.subList(0, from) : items.subList(to, items.size()),
                              elements));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Takes numbers beside an order as its size, its cost, or both, if they can be that. */
  static Optional<Listing> beside(Order order, List<Item> spare, Elements elements) {
    boolean sized =
        !spare.isEmpty()
            && spare.get(0).number() == elements.size
            && spare.get(0).line() <= order.line();
    // On one line with the order, a lone size is more likely an element too many.
    if (spare.isEmpty() || (sized && spare.size() == 1 && spare.get(0).line() < order.line())) {
      return Optional.of(new Listing(order, Optional.empty()));
    }
    // Some solvers put a 0 or a 1 after the cost, for whether it is proven.
    if (!sized
        && spare.size() == 2
        && spare.get(1).text().matches("[01]")
        && spare.get(1).line() < order.line()) {
      return beside(order, spare.subList(0, 1), elements);
    }
    Item cost = spare.get(spare.size() - 1);
    return (sized && spare.size() == 2)
            || (spare.size() == 1 && elements.mayBeCostOf(order.permutation(), cost))
        ? Optional.of(
            new Listing(order, Optional.of(cost).filter(item -> !Double.isNaN(item.number()))))
        : Optional.empty();
  }
}
