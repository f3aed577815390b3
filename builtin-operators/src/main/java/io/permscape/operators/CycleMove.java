package io.permscape.operators;

import io.permscape.api.MutablePermutation;
import io.permscape.api.Neighbourhood;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Passes elements round among distinct positions: what the two cycle operators share. */
final class CycleMove {
  private int[] deck = new int[0];
  private int[] positions = new int[0];

  /** Makes a uniformly random cycle of this length. The word's low 48 bits must be unused. */
  void pass(MutablePermutation p, int length, long word, RandomGenerator random) {
    int size = p.size();
    if (deck.length < size) {
      deck = IntStream.range(0, size).toArray();
      positions = new int[size];
    }
    int[] left = deck;
    int[] chosen = positions;
    long bits = word;
    for (int k = 0; k < length; k++, bits >>>= 16) {
      if ((k & 3) == 3) {
        bits = random.nextLong();
      }
      int drawn = Draws.below(size - k, bits, random);
      chosen[k] = left[drawn];
      left[drawn] = left[size - 1 - k];
    }
    // A slot is overwritten only once its own number is dealt, so this puts the deck back in order.
    for (int k = 0; k < length; k++) {
      left[chosen[k]] = chosen[k];
    }
    p.cycle(chosen, length);
  }

  /** Lists each cycle of 2 to {@code longest} positions once. */
  static Optional<Neighbourhood> upTo(int longest, int size) {
    int last = Math.min(longest, size);
    if (last - 1 > Orders.MOST) {
      return Optional.empty();
    }
    return Neighbourhoods.joined(
        IntStream.rangeClosed(2, last).mapToObj(k -> ofLength(k, size)).toList());
  }

  private static Optional<Neighbourhood> ofLength(int length, int size) {
    return Neighbourhoods.on(
        new Subsets(length, size),
        Orders.count(length - 1),
        (at, order, p) -> {
          Orders.arrange(at, 1, order);
          p.cycle(at, length);
        });
  }
}
