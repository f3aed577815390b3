package io.permscape.metrics;

import io.permscape.api.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The metrics as they are defined, with no thought for speed. */
final class Definitions {
  private Definitions() {}

  static double distance(String name, Permutation a, Permutation b) {
    int n = a.size();
    Permutation positions = b.inverse();
    int[] r = IntStream.range(0, n).map(i -> positions.get(a.get(i))).toArray();
    return switch (name) {
      case "exact-match" -> count(n, i -> r[i] != i);
      case "interchange" -> n - cycleLengths(r).size();
      case "acyclic-edge" -> count(n - 1, i -> Math.abs(r[i + 1] - r[i]) != 1);
      case "cyclic-edge" ->
          count(n, i -> r[(i + 1) % n] != (r[i] + 1) % n && r[i] != (r[(i + 1) % n] + 1) % n);
      case "r-type" -> count(n - 1, i -> r[i + 1] - r[i] != 1);
      case "cyclic-r-type" -> count(n, i -> r[(i + 1) % n] != (r[i] + 1) % n);
      case "kendall-tau" -> sum(n, j -> count(j, i -> r[i] > r[j]));
      case "reinsertion" -> n - longestIncreasing(r);
      case "deviation" -> sum(n, i -> Math.abs(r[i] - i));
      case "squared-deviation" -> IntStream.range(0, n).mapToDouble(i -> square(r[i] - i)).sum();
      case "lee" -> sum(n, i -> Math.min(Math.abs(r[i] - i), n - Math.abs(r[i] - i)));
      case "normalized-deviation" -> n < 2 ? 0 : distance("deviation", a, b) / (n - 1);
      case "edit" -> edit(a, b, 1, 1, 1);
      case "block-interchange" -> sortByExchangingBlocks(r);
      case "cycle-count" -> (double) cycleLengths(r).stream().filter(length -> length > 1).count();
      case "cycle-edit" -> Math.min(2, distance("cycle-count", a, b));
      case "k-cycle" -> cycleLengths(r).stream().mapToDouble(l -> Math.ceil((l - 1) / 2.0)).sum();
      default -> throw new IllegalArgumentException(name);
    };
  }

  static double edit(Permutation a, Permutation b, double insert, double delete, double change) {
    int n = a.size();
    double[][] cost = new double[n + 1][n + 1];
    for (int i = 0; i <= n; i++) {
      for (int j = 0; j <= n; j++) {
        cost[i][j] =
            i == 0 || j == 0
                ? i * delete + j * insert
                : Math.min(
                    cost[i - 1][j - 1] + (a.get(i - 1) == b.get(j - 1) ? 0 : change),
                    Math.min(cost[i - 1][j] + delete, cost[i][j - 1] + insert));
      }
    }
    return cost[n][n];
  }

  private static double square(double x) {
    return x * x;
  }

  private static int count(int end, IntPredicate test) {
    return (int) IntStream.range(0, end).filter(test).count();
  }

  private static double sum(int end, IntUnaryOperator term) {
    return IntStream.range(0, end).map(term).asDoubleStream().sum();
  }

  private static List<Integer> cycleLengths(int[] r) {
    List<Integer> lengths = new ArrayList<>();
    boolean[] seen = new boolean[r.length];
    for (int start = 0; start < r.length; start++) {
      int length = 0;
      for (int i = start; !seen[i]; i = r[i]) {
        seen[i] = true;
        length++;
      }
      if (length > 0) {
        lengths.add(length);
      }
    }
    return lengths;
  }

  private static int longestIncreasing(int[] r) {
    int[] endingAt = new int[r.length];
    for (int j = 0; j < r.length; j++) {
      endingAt[j] = 1;
      for (int i = 0; i < j; i++) {
        if (r[i] < r[j]) {
          endingAt[j] = Math.max(endingAt[j], endingAt[i] + 1);
        }
      }
    }
    return IntStream.of(endingAt).max().orElse(0);
  }

  /**
   * Christie's optimal sorting: with x the least misplaced value and y the greatest before it,
   * exchange the block from x's place through y with the block from x up to y + 1.
   */
  private static int sortByExchangingBlocks(int[] r) {
    var p = Permutation.of(r).mutableCopy();
    int exchanges = 0;
    for (int x = 0; x < r.length; x++) {
      if (p.get(x) != x) {
        Permutation at = p.inverse();
        int y = IntStream.range(x, at.get(x)).map(p::get).max().orElseThrow();
        p.exchangeBlocks(x, at.get(y) + 1, at.get(x), y + 1 < r.length ? at.get(y + 1) : r.length);
        exchanges++;
      }
    }
    return exchanges;
  }
}
