package io.permscape.operators;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The parameter {@code window}: a bound on the distance between the positions that a move touches.
 */
final class Window {
  static final String MEANING = "Greatest distance between the first and last position of a move";
  static final String NONE = "none";

  private Window() {}

  static int width(Optional<Integer> window) {
    return window.orElse(Integer.MAX_VALUE);
  }

  /**
   * Packs two positions at most {@code width} apart, uniformly over all such pairs. It leaves the
   * top 32 bits of the word to the caller.
   */
  static long pair(int size, int width, long word, RandomGenerator random) {
    if (width >= size - 1) {
      return Draws.pair(size, word, random);
    }
    // More than half of these tries end inside the permutation.
    for (long bits = word; ; bits = random.nextLong()) {
      int i = Draws.below(size - 1, bits, random);
      int distance = 1 + Draws.below(width, bits >>> 16, random);
      if (distance < size - i) {
        return Draws.pack(i, i + distance);
      }
    }
  }
}
