package io.permscape.operators;

import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Numbers the orders of a few things, by the factorial number system. */
final class Orders {
  /** The most things whose orders a {@code long} can number. */
  static final int MOST = 20;

  private Orders() {}

  static long count(int things) {
    long orders = 1;
    for (int k = 2; k <= things; k++) {
      orders *= k;
    }
    return orders;
  }

  /**
   * Gives the entries from {@code start} on the order of this number; 0 leaves them as they are.
   */
  static void arrange(int[] things, int start, long number) {
    long rest = number;
    for (int i = start; i < things.length - 1; i++) {
      int left = things.length - i;
      exchange(things, i, i + (int) (rest % left));
      rest /= left;
    }
  }

  /** Lists, once each, the reorderings that change only positions at most {@code width} apart. */
  static Optional<Neighbourhood> within(int size, int width) {
    int longest = Math.min(width, size - 1) + 1;
    if (longest > MOST) {
      return Optional.empty();
    }
    return Neighbourhoods.joined(
        IntStream.range(0, size - 1)
            .mapToObj(from -> firstChanging(from, Math.min(longest, size - from)))
            .toList());
  }

  /** Lists the reorderings of a range that change its first position. */
  private static Optional<Neighbourhood> firstChanging(int from, int length) {
    int others = length - 1;
    int[] positions = IntStream.range(from, from + length).toArray();
    int[] order = new int[length];
    return Neighbourhoods.numbered(
        others * count(others),
        (move, p) -> {
          Arrays.setAll(order, i -> i);
          exchange(order, 0, 1 + (int) (move % others));
          arrange(order, 1, move / others);
          p.rearrange(positions, Permutation.of(order));
        });
  }

  private static void exchange(int[] things, int i, int j) {
    int first = things[i];
    things[i] = things[j];
    things[j] = first;
  }
}
