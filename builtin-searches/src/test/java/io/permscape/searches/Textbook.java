package io.permscape.searches;

import java.util.Arrays;

/** Plain definitions, for the tuned code to be compared with. */
final class Textbook {
  private Textbook() {}

  /** Stochastic universal sampling by a walk round the wheel. */
  static int[] universalSample(double[] fitness, int count, double spin) {
    double step = Arrays.stream(fitness).sum() / count;
    int[] picks = new int[count];
    int member = 0;
    double reached = fitness[0];
    for (int k = 0; k < count; k++) {
      while (reached < (k + 1 - spin) * step) {
        reached += fitness[++member];
      }
      picks[k] = member;
    }
    return picks;
  }
}
