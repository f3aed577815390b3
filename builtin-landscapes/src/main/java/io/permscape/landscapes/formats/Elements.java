package io.permscape.landscapes.formats;

import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The ways to refer to a problem's elements: by id, by name, or by place from 0 or from 1. */
final class Elements {
  /**
   * A list that has every element once.
   *
   * @param how says in words how it refers to them
   * @param places what it gives if its numbers merely count the elements, where they can
   */
  record Order(Permutation permutation, int line, String how, Optional<Permutation> places) {}

  static final String BY_PLACE = "by place";

  final Landscape problem;
  final int size;
  private final List<Names> names;
  private final Optional<Notation> notation;
  private final boolean mayClose;

  Elements(Landscape problem) {
    this.problem = problem;
    size = problem.size();
    names = Described.labelsOf(problem).stream().map(Names::new).toList();
    notation = Described.notationOf(problem);
    mayClose = problem.symmetries().contains(Symmetry.ROTATION);
  }

  boolean haveIds() {
    return names.stream().anyMatch(list -> list.areIds);
  }

  /** Returns the numbers of the nodes, if the elements are those between a route's fixed ends. */
  Optional<NodeNumbers> nodes() {
    return notation.filter(NodeNumbers.class::isInstance).map(NodeNumbers.class::cast);
  }

  boolean hasFleet() {
    return nodes().filter(nodes -> nodes.fleet).isPresent();
  }

  /** Tells whether a file may list the inverse in place of the order, as QAPLIB's do. */
  boolean mayBeInverted() {
    return problem.symmetries().isEmpty() && notation.isEmpty();
  }

  /** Returns the order that the items give, if they are a whole solution. */
  Optional<Order> order(List<Item> listed) {
    return ofElements(listed).or(() -> notation.flatMap(other -> other.order(listed)));
  }

  private Optional<Order> ofElements(List<Item> listed) {
    List<Item> items = open(listed);
    if (items.size() != size) {
      return Optional.empty();
    }
    int line = items.get(0).line();
    int base = base(items);
    Optional<Permutation> places = permutation(items, item -> place(item, base));
    for (Names list : names) {
      Optional<Permutation> found = permutation(items, item -> list.find(item.text()));
      if (found.isPresent()) {
        return Optional.of(new Order(found.get(), line, list.areIds ? "by id" : "by name", places));
      }
    }
    return places.map(found -> new Order(found, line, BY_PLACE + ", counted from " + base, places));
  }

  /** A tour may come back to its start. */
  private List<Item> open(List<Item> items) {
    return mayClose
            && items.size() == size + 1
            && items.get(0).text().equalsIgnoreCase(items.get(size).text())
        ? items.subList(0, size)
        : items;
  }

  static int base(List<Item> items) {
    return items.stream().anyMatch(item -> item.number() == 0) ? 0 : 1;
  }

  private int place(Item item, int base) {
    return place(item, base, size);
  }

  /** Returns an item's place among so many that count from a base, or a negative number. */
  static int place(Item item, int base, int size) {
    double element = item.number() - base;
    return element >= 0 && element < size && element == Math.rint(element)
        ? (int) element
        : Names.UNKNOWN;
  }

  private Optional<Permutation> permutation(List<Item> items, ToIntFunction<Item> element) {
    return permutation(items.stream().mapToInt(element).toArray(), size);
  }

  /** Returns the places as a permutation, if they are one of that size. */
  static Optional<Permutation> permutation(int[] order, int size) {
    if (order.length != size) {
      return Optional.empty();
    }
    boolean[] seen = new boolean[size];
    for (int place : order) {
      if (place < 0 || seen[place]) {
        return Optional.empty();
      }
      seen[place] = true;
    }
    return Optional.of(Permutation.of(order));
  }

  boolean isName(Item item) {
    return names.stream().anyMatch(list -> list.find(item.text()) != Names.UNKNOWN);
  }

  /** Tells whether an item could refer to an element in any way. */
  boolean mayBeOne(Item item) {
    return isName(item) || place(item, 0) >= 0 || place(item, 1) >= 0;
  }

  /** Counts the different items that could. */
  long countIn(List<Item> items) {
    return items.stream().filter(this::mayBeOne).map(Item::text).distinct().count();
  }

  /** Returns the order, or says why the items are none. */
  Order require(TextFile file, List<Item> items) {
    return order(items).orElseThrow(() -> fault(file, open(items)));
  }

  private InputException fault(TextFile file, List<Item> items) {
    ToLongFunction<Names> known =
        list -> items.stream().filter(item -> list.find(item.text()) != Names.UNKNOWN).count();
    int base = base(items);
    long places = items.stream().filter(item -> place(item, base) >= 0).count();
    Optional<Names> named =
        names.stream()
            .max(Comparator.comparingLong(known))
            .filter(list -> known.applyAsLong(list) >= Math.max(1, places));
    String otherwise = notation.map(other -> ". A solution may also " + other.inWords()).orElse("");
    int[] lineOf = new int[size];
    for (Item item : items) {
      int element = named.map(list -> list.find(item.text())).orElseGet(() -> place(item, base));
      String fault;
      if (element == Names.SHARED) {
        fault =
            "names several elements of the instance; rename them, or list the elements by their numbers";
      } else if (element < 0) {
        fault =
            named.isPresent()
                ? "is not %s in the instance; check its spelling"
                    .formatted(named.get().areIds ? "an id" : "a name")
                : "is not an element of the instance; a solution is a permutation of 1 to %s, or of 0 to %s"
                    .formatted(size, size - 1);
      } else if (lineOf[element] > 0) {
        fault =
            "is repeated from line %s; a solution is a permutation, which lists each of the %s elements once"
                .formatted(lineOf[element], size);
      } else {
        lineOf[element] = item.line();
        continue;
      }
      return file.mistake(item.line(), Numerals.quote(item.text()) + " " + fault + otherwise);
    }
    int missing = IntStream.range(0, size).filter(e -> lineOf[e] == 0).findFirst().orElseThrow();
    return file.mistake(
        items.isEmpty() ? 1 : items.get(items.size() - 1).line(),
        "the solution ends after %s elements, but the instance has %s; the first missing from the permutation is %s%s"
            .formatted(
                items.size(),
                size,
                named
                    .map(list -> Numerals.quote(list.all.get(missing)))
                    .orElse("" + (missing + base)),
                otherwise));
  }

  /** Tells whether a stated cost is that of an order, to as many decimals as it has. */
  boolean isCostOf(Permutation order, Item stated) {
    int point = stated.text().indexOf('.');
    double rounding = 0.5 * Math.pow(10, point < 0 ? 0 : point + 1.0 - stated.text().length());
    double cost = problem.cost(order);
    return Math.abs(cost - stated.number())
        <= rounding + (cost == Math.rint(cost) ? 0 : 1e-9 * Math.abs(cost));
  }

  /** Tells whether a number beside an order is meant as its cost, and is no element too many. */
  boolean mayBeCostOf(Permutation order, Item number) {
    double value = number.number();
    return isCostOf(order, number)
        || (!isName(number)
            && (value > size + 1 || value < -1 || Math.abs(value - Math.rint(value)) > 0));
  }
}
