package io.permscape.searches;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Standard normal numbers by Marsaglia and Tsang's ziggurat: the area under the curve is cut into
 * equal layers, and nearly every draw is one random word and one comparison. A generator's own
 * method either takes a logarithm and a cosine each time, or may change with the JDK.
 */
final class Ziggurat {
  private static final int LAYERS = 256;

  /** Where the tail begins, and the area of a layer, if the layers are to end at the top. */
  private static final double TAIL = 3.654152885361009;

  private static final double AREA = 0.00492867323399;

  /** The width of each layer from the bottom up. The lowest is widened to stand for the tail. */
  private static final double[] WIDTHS = new double[LAYERS + 1];

  private static final double[] HEIGHTS = new double[LAYERS + 1];

  static {
    WIDTHS[0] = AREA / density(TAIL);
    WIDTHS[1] = TAIL;
    for (int i = 1; i < LAYERS - 1; i++) {
      WIDTHS[i + 1] = Math.sqrt(-2 * StrictMath.log(density(WIDTHS[i]) + AREA / WIDTHS[i]));
    }
    Arrays.setAll(HEIGHTS, i -> density(WIDTHS[i]));
  }

  private Ziggurat() {}

  static double normal(RandomGenerator random) {
    long word = random.nextLong();
    int layer = (int) word & (LAYERS - 1);
    double x = (double) (word >> 11) * 0x1p-52 * WIDTHS[layer];
    return Math.abs(x) < WIDTHS[layer + 1] ? x : atTheEdge(x, layer, random);
  }

  private static double atTheEdge(double x, int layer, RandomGenerator random) {
    if (layer > 0) {
      double y = HEIGHTS[layer] + random.nextDouble() * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
      return y < density(x) ? x : normal(random);
    }
    double beyond;
    do {
      beyond = -StrictMath.log(1 - random.nextDouble()) / TAIL;
    } while (random.nextDouble() >= density(beyond));
    return Math.copySign(TAIL + beyond, x);
  }

  private static double density(double x) {
    return StrictMath.exp(-x * x / 2);
  }
}
