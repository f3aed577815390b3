package io.permscape.operators.crossover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The crossovers as they are defined, on plain lists, with the probability of every draw. */
final class Definitions {
  private Definitions() {}

  /** The first child of two parents under one draw. */
  interface Rule<D> {
    List<Integer> child(List<Integer> a, List<Integer> b, D draw);
  }

  /** The probability of each pair of children. */
  interface Distribution {
    Map<List<List<Integer>>, Double> of(List<Integer> a, List<Integer> b);
  }

  /** The draw of pbx. */
  record Turns(List<Integer> order, List<Integer> heads) {}

  static <D> Distribution sharing(Function<Integer, Map<D, Double>> draws, Rule<D> rule) {
    return (a, b) -> {
      Map<List<List<Integer>>, Double> pairs = new HashMap<>();
      draws
          .apply(a.size())
          .forEach(
              (draw, chance) ->
                  pairs.merge(
                      List.of(rule.child(a, b, draw), rule.child(b, a, draw)),
                      chance,
                      Double::sum));
      return pairs;
    };
  }

  static Map<Integer, Double> positions(int n) {
    return range(0, n).stream().collect(Collectors.toMap(p -> p, p -> 1.0 / n));
  }

  static Map<List<Integer>, Double> segments(int n) {
    Map<List<Integer>, Double> all = new HashMap<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        all.merge(range(Math.min(i, j), Math.max(i, j) + 1), 1.0 / n / n, Double::sum);
      }
    }
    return all;
  }

  static Map<List<Integer>, Double> masks(int n, double u) {
    return IntStream.range(0, 1 << n)
        .mapToObj(bits -> range(0, n).stream().filter(i -> (bits >> i & 1) == 1).toList())
        .collect(
            Collectors.toMap(
                mask -> mask, mask -> Math.pow(u, mask.size()) * Math.pow(1 - u, n - mask.size())));
  }

  static Map<Turns, Double> turns(int n) {
    List<List<Integer>> orders = orders(range(0, n));
    Map<Turns, Double> all = new HashMap<>();
    masks(n, 0.5)
        .forEach(
            (heads, chance) ->
                orders.forEach(order -> all.put(new Turns(order, heads), chance / orders.size())));
    return all;
  }

  static List<Integer> cx(List<Integer> a, List<Integer> b, int start) {
    List<Integer> child = new ArrayList<>(a);
    int p = start;
    do {
      child.set(p, b.get(p));
      p = a.indexOf(b.get(p));
    } while (p != start);
    return child;
  }

  static List<Integer> ox(List<Integer> a, List<Integer> b, List<Integer> segment) {
    List<Integer> free = range(Collections.max(segment) + 1, a.size());
    free.addAll(range(0, Collections.min(segment)));
    return written(a, free, without(b, at(a, segment)));
  }

  /** This is nwox on a segment, and uobx on a mask. */
  static List<Integer> keeping(List<Integer> a, List<Integer> b, List<Integer> picked) {
    return written(a, without(range(0, a.size()), picked), without(b, at(a, picked)));
  }

  static List<Integer> ox2(List<Integer> a, List<Integer> b, List<Integer> picked) {
    List<Integer> moved = at(b, picked);
    return written(a, moved.stream().map(a::indexOf).sorted().toList(), moved);
  }

  static List<Integer> ppx(List<Integer> a, List<Integer> b, List<Integer> segment) {
    return uppx(b, a, segment);
  }

  static List<Integer> uppx(List<Integer> a, List<Integer> b, List<Integer> picked) {
    List<Integer> child = new ArrayList<>();
    for (int p = 0; p < a.size(); p++) {
      child.add(without(picked.contains(p) ? a : b, child).get(0));
    }
    return child;
  }

  static List<Integer> pmx(List<Integer> a, List<Integer> b, List<Integer> picked) {
    List<Integer> child = new ArrayList<>(a);
    picked.forEach(p -> Collections.swap(child, p, child.indexOf(b.get(p))));
    return child;
  }

  static List<Integer> pbx(List<Integer> a, List<Integer> b, Turns turns) {
    List<Integer> child = new ArrayList<>(Collections.nCopies(a.size(), -1));
    for (int pass = 1; pass <= 3; pass++) {
      for (int element : without(turns.order, child)) {
        List<Integer> parent = turns.heads.contains(element) == (pass == 1) ? a : b;
        int p = pass == 3 ? child.indexOf(-1) : parent.indexOf(element);
        if (child.get(p) == -1) {
          child.set(p, element);
        }
      }
    }
    return child;
  }

  /** Each child breaks its ties on its own. */
  static Distribution edges(boolean enhanced) {
    return (a, b) -> {
      Map<List<Integer>, Double> seconds = tours(b, a, enhanced, b.subList(0, 1));
      Map<List<List<Integer>>, Double> pairs = new HashMap<>();
      tours(a, b, enhanced, a.subList(0, 1))
          .forEach(
              (first, p) ->
                  seconds.forEach((second, q) -> pairs.put(List.of(first, second), p * q)));
      return pairs;
    };
  }

  private static Map<List<Integer>, Double> tours(
      List<Integer> a, List<Integer> b, boolean enhanced, List<Integer> begun) {
    if (begun.size() == a.size()) {
      return Map.of(begun, 1.0);
    }
    List<Integer> choices = nextInTour(a, b, enhanced, begun);
    Map<List<Integer>, Double> tours = new HashMap<>();
    for (int next : choices) {
      tours(a, b, enhanced, plus(begun, next))
          .forEach((tour, chance) -> tours.put(tour, chance / choices.size()));
    }
    return tours;
  }

  /** Returns the elements that tie for the next place. */
  static List<Integer> nextInTour(
      List<Integer> a, List<Integer> b, boolean enhanced, List<Integer> begun) {
    List<Integer> unused = without(a, begun);
    Function<Integer, List<Integer>> neighbours =
        x -> unused.stream().filter(y -> touch(a, x, y) || touch(b, x, y)).toList();
    int last = begun.get(begun.size() - 1);
    List<Integer> common =
        unused.stream().filter(y -> enhanced && touch(a, last, y) && touch(b, last, y)).toList();
    List<Integer> candidates =
        Stream.of(common, neighbours.apply(last), unused)
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElseThrow();
    int fewest = candidates.stream().mapToInt(x -> neighbours.apply(x).size()).min().orElseThrow();
    return candidates.stream().filter(x -> neighbours.apply(x).size() == fewest).toList();
  }

  private static boolean touch(List<Integer> ring, int x, int y) {
    int apart = Math.abs(ring.indexOf(x) - ring.indexOf(y));
    return x != y && (apart == 1 || apart == ring.size() - 1);
  }

  private static List<List<Integer>> orders(List<Integer> things) {
    return things.isEmpty()
        ? List.of(List.of())
        : things.stream()
            .flatMap(x -> orders(without(things, List.of(x))).stream().map(rest -> plus(rest, x)))
            .toList();
  }

  private static List<Integer> written(
      List<Integer> parent, List<Integer> positions, List<Integer> elements) {
    List<Integer> child = new ArrayList<>(parent);
    for (int k = 0; k < positions.size(); k++) {
      child.set(positions.get(k), elements.get(k));
    }
    return child;
  }

  private static List<Integer> at(List<Integer> parent, List<Integer> positions) {
    return positions.stream().map(parent::get).toList();
  }

  private static List<Integer> without(List<Integer> all, List<Integer> some) {
    Set<Integer> dropped = Set.copyOf(some);
    return all.stream().filter(x -> !dropped.contains(x)).toList();
  }

  private static List<Integer> plus(List<Integer> start, int last) {
    return Stream.concat(start.stream(), Stream.of(last)).toList();
  }

  static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().collect(Collectors.toCollection(ArrayList::new));
  }
}
