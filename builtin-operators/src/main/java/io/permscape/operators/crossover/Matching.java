package io.permscape.operators.crossover;

import java.util.random.RandomGenerator;

/** At each picked position p, exchanges whatever is there with {@code b[p]}, wherever that is. */
abstract class Matching extends PickingKernel {
  Matching(Picks picks) {
    super(picks);
  }

  /** A table of places finds each element at once. One that has arrived is never sought again. */
  @Override
  final void build(int[] a, int[] b, int[] child, RandomGenerator random) {
    int[] places = invert(a, byElement);
    int[] picked = picks.positions;
    for (int k = 0, count = picks.count; k < count; k++) {
      int p = picked[k];
      int displaced = child[p];
      int vacated = places[b[p]];
      child[vacated] = displaced;
      places[displaced] = vacated;
      child[p] = b[p];
    }
  }
}
