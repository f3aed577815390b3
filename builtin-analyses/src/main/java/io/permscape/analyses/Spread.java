package io.permscape.analyses;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import java.util.Arrays;

/** Box plots of costs. */
public final class Spread {
  /** How to read one. */
  public static final String CAPTION =
      "A box holds the middle half, with a bar at the median, and the whiskers reach the extremes.";

  private Spread() {}

  /**
   * Adds a box as its five numbers, which are their own quartiles however many values there are.
   */
  public static void add(Figure.Builder figure, String name, double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    for (int quarter = 0; quarter <= 4; quarter++) {
      double place = (sorted.length - 1) * (quarter / 4.0);
      double below = sorted[(int) place];
      figure.add(
          Mark.bar(name, name, below + (place % 1) * (sorted[(int) Math.ceil(place)] - below)));
    }
  }
}
