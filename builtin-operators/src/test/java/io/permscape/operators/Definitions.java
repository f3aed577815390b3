package io.permscape.operators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The operators as they are defined, on plain lists and with none of the product's edits. Each
 * gives the probability of every child of the identity.
 */
final class Definitions {
  private Definitions() {}

  /** Collects children with weights, and scales the weights to sum to 1. */
  private static final class Tally {
    private final Map<List<Integer>, Double> weights = new LinkedHashMap<>();

    void add(List<Integer> child) {
      add(child, 1);
    }

    void add(List<Integer> child, double weight) {
      if (weight > 0) {
        weights.merge(child, weight, Double::sum);
      }
    }

    void addEvenly(List<List<Integer>> children, double weight) {
      children.forEach(child -> add(child, weight / children.size()));
    }

    Map<List<Integer>, Double> probabilities(int n) {
      if (weights.isEmpty()) {
        add(range(0, n));
      }
      double total = weights.values().stream().mapToDouble(weight -> weight).sum();
      weights.replaceAll((child, weight) -> weight / total);
      return weights;
    }
  }

  static Map<List<Integer>, Double> swap(int n, int window) {
    return onPairs(
        n,
        window,
        (tally, at) -> {
          List<Integer> child = range(0, n);
          Collections.swap(child, at[0], at[1]);
          tally.add(child);
        });
  }

  static Map<List<Integer>, Double> insertion(int n, int window) {
    return onPairs(
        n,
        window,
        (tally, at) -> {
          for (int source = 0; source < 2; source++) {
            List<Integer> child = range(0, n);
            child.add(at[1 - source], child.remove(at[source]));
            tally.add(child);
          }
        });
  }

  static Map<List<Integer>, Double> reversal(int n, int window) {
    return onPairs(
        n,
        window,
        (tally, at) ->
            tally.add(join(range(0, at[0]), backwards(at[0], at[1] + 1), range(at[1] + 1, n))));
  }

  static Map<List<Integer>, Double> scramble(int n, int window) {
    return onPairs(
        n, window, (tally, at) -> tally.addEvenly(reorderings(n, range(at[0], at[1] + 1)), 1));
  }

  static Map<List<Integer>, Double> threeOpt(int n, boolean rotate) {
    Tally tally = new Tally();
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        for (int c = b + 1; c < n; c++) {
          for (List<Integer> middle :
              List.of(
                  join(range(b, c), range(a, b)), join(backwards(a, b), backwards(b, c)),
                  join(range(b, c), backwards(a, b)), join(backwards(b, c), range(a, b)))) {
            tally.add(
                rotate
                    ? join(middle, range(c, n), range(0, a))
                    : join(range(0, a), middle, range(c, n)));
          }
        }
      }
    }
    return tally.probabilities(n);
  }

  static Map<List<Integer>, Double> blocks(int n, int greatestGap, int window) {
    Tally tally = new Tally();
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        for (int c = b; c < n && c - b <= greatestGap; c++) {
          for (int d = c + 1; d <= n && d - 1 - a <= window; d++) {
            tally.add(join(range(0, a), range(c, d), range(b, c), range(a, b), range(d, n)));
          }
        }
      }
    }
    return tally.probabilities(n);
  }

  static Map<List<Integer>, Double> cycle(int n, int longest, double alpha) {
    Tally tally = new Tally();
    for (int k = 2; k <= Math.min(longest, n); k++) {
      List<List<Integer>> children = new ArrayList<>();
      for (List<Integer> at : sequences(range(0, n), k)) {
        List<Integer> child = range(0, n);
        for (int i = 0; i < k; i++) {
          child.set(at.get((i + 1) % k), at.get(i));
        }
        children.add(child);
      }
      tally.addEvenly(children, Math.pow(alpha, k - 2));
    }
    return tally.probabilities(n);
  }

  static Map<List<Integer>, Double> uniformScramble(int n, double u) {
    Tally tally = new Tally();
    for (int mask = 0; mask < 1 << n; mask++) {
      int bits = mask;
      List<Integer> picked = range(0, n).stream().filter(i -> (bits >> i & 1) == 1).toList();
      tally.addEvenly(
          picked.size() < 2 ? List.of(range(0, n)) : reorderings(n, picked),
          Math.pow(u, picked.size()) * Math.pow(1 - u, n - picked.size()));
    }
    return tally.probabilities(n);
  }

  static Map<List<Integer>, Double> rotation(int n) {
    Tally tally = new Tally();
    for (int cut = 1; cut < n; cut++) {
      tally.add(join(range(cut, n), range(0, cut)));
    }
    return tally.probabilities(n);
  }

  /**
   * For each tour that a reversal changes, the shortest such reversal that touches an end, if any.
   */
  static Map<List<Integer>, Double> twoChange(int n) {
    Tally tally = new Tally();
    for (int length = 2; length <= n - 2; length++) {
      for (int from = 0; from + length <= n; from++) {
        int to = from + length;
        boolean otherSideInstead =
            (from == 0 && length > n - length) || (to == n && length >= n - length);
        if (!otherSideInstead) {
          tally.add(join(range(0, from), backwards(from, to), range(to, n)));
        }
      }
    }
    return tally.probabilities(n);
  }

  static Map<List<Integer>, Double> mix(
      int n, Map<List<Integer>, Double> first, double share, Map<List<Integer>, Double> second) {
    Tally tally = new Tally();
    first.forEach((child, probability) -> tally.add(child, share * probability));
    second.forEach((child, probability) -> tally.add(child, (1 - share) * probability));
    return tally.probabilities(n);
  }

  private static Map<List<Integer>, Double> onPairs(
      int n, int window, BiConsumer<Tally, int[]> move) {
    Tally tally = new Tally();
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n && j - i <= window; j++) {
        move.accept(tally, new int[] {i, j});
      }
    }
    return tally.probabilities(n);
  }

  /** Returns every change of the order among some positions. */
  private static List<List<Integer>> reorderings(int n, List<Integer> positions) {
    List<List<Integer>> children = new ArrayList<>();
    for (List<Integer> order : sequences(positions, positions.size())) {
      if (!order.equals(positions)) {
        List<Integer> child = range(0, n);
        for (int i = 0; i < order.size(); i++) {
          child.set(positions.get(i), order.get(i));
        }
        children.add(child);
      }
    }
    return children;
  }

  private static List<List<Integer>> sequences(List<Integer> things, int length) {
    if (length == 0) {
      return List.of(List.of());
    }
    return sequences(things, length - 1).stream()
        .flatMap(
            start ->
                things.stream().filter(x -> !start.contains(x)).map(x -> join(start, List.of(x))))
        .toList();
  }

  static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Integer> backwards(int from, int to) {
    List<Integer> block = range(from, to);
    Collections.reverse(block);
    return block;
  }

  @SafeVarargs
  private static List<Integer> join(List<Integer>... blocks) {
    List<Integer> joined = new ArrayList<>();
    for (List<Integer> block : blocks) {
      joined.addAll(block);
    }
    return joined;
  }
}
