package io.permscape.searches;

import java.util.Arrays;

/**
 * Stochastic universal sampling: evenly spaced pointers on a wheel where each member's arc is its
 * fitness.
 *
 * <p>Walking the wheel would mispredict a branch at every member that is skipped or picked twice.
 * Here each member writes its number at its first pointer, and a running maximum fills the gaps.
 */
final class UniversalSampling {
  private final double[] arcEnds;
  private final int[] picks;
  private final int count;

  UniversalSampling(int members, int count) {
    this.count = count;
    arcEnds = new double[members];
    picks = new int[count + 1];
  }

  /**
   * Returns {@code 1 / (1 + loss)}, continued below zero by its tangent so that it stays positive
   * and falling. A maximised value v has the loss -v, and so the fitness {@code 1 + v}.
   */
  static double fitness(double loss) {
    return loss >= 0 ? 1 / (1 + loss) : 1 - loss;
  }

  /**
   * Returns the picked members in rising order, followed by the number of members as an end mark.
   * The array is reused.
   *
   * @param spin uniform in [0, 1)
   */
  int[] pick(double[] losses, double spin) {
    double total = 0;
    for (int member = 0; member < arcEnds.length; member++) {
      total += fitness(losses[member]);
      arcEnds[member] = total;
    }
    double pointersPerUnit = count / total;
    Arrays.fill(picks, 0);
    for (int member = 1; member < arcEnds.length; member++) {
      int pointersBefore = (int) (arcEnds[member - 1] * pointersPerUnit + spin);
      picks[Math.min(pointersBefore, count)] = member;
    }
    int owner = 0;
    for (int pointer = 0; pointer < count; pointer++) {
      owner = Math.max(owner, picks[pointer]);
      picks[pointer] = owner;
    }
    picks[count] = arcEnds.length;
    return picks;
  }
}
