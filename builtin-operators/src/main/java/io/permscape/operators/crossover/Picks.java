package io.permscape.operators.crossover;

import io.permscape.api.InputException;
import io.permscape.operators.Coins;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A random set of positions, both as flags and as a list. It is drawn again for each pair. */
abstract class Picks {
  static final String RATE = "Chance that a position is picked; above 0 and below 1";

  /** For each position, 1 if it is picked and 0 if not. */
  int[] flags = new int[0];

  /** Starts with the picked positions, in rising order. */
  int[] positions = new int[0];

  int count;

  /** Returns the range between two independent positions, both included. */
  static Picks segment() {
    return new Segment();
  }

  /** Returns positions that are each picked independently, with chance u. */
  static Picks mask(double u) {
    if (!(u > 0 && u < 1)) {
      throw InputException.inParameter(
          "u", "\"u\" is a chance, and must lie above 0 and below 1; try 1/2");
    }
    return new Mask(u);
  }

  final void draw(int size, RandomGenerator random) {
    if (flags.length != size) {
      flags = new int[size];
      positions = new int[size];
    }
    fill(size, random);
  }

  abstract void fill(int size, RandomGenerator random);

  private static final class Segment extends Picks {
    @Override
    void fill(int size, RandomGenerator random) {
      int i = random.nextInt(size);
      int j = random.nextInt(size);
      int from = Math.min(i, j);
      count = Math.abs(i - j) + 1;
      Arrays.fill(flags, 0);
      for (int k = 0; k < count; k++) {
        flags[from + k] = 1;
        positions[k] = from + k;
      }
    }
  }

  private static final class Mask extends Picks {
    private final Coins coins;

    Mask(double u) {
      coins = new Coins(u);
    }

    @Override
    void fill(int size, RandomGenerator random) {
      int picked = 0;
      for (int start = 0; start < size; start += Long.SIZE) {
        long word = coins.pick(size - start, random);
        for (int i = start, end = Math.min(size, start + Long.SIZE); i < end; i++, word >>>= 1) {
          int flag = (int) word & 1;
          flags[i] = flag;
          positions[picked] = i;
          picked += flag;
        }
      }
      count = picked;
    }
  }
}
