package io.permscape.analyses.optima;

import io.permscape.api.Figure;
import java.util.stream.IntStream;

/** The figure of cost against the distance to an optimum. */
public final class Cloud {
  /** More points would only hide each other. */
  public static final int POINTS = 400;

  private Cloud() {}

  /** Returns the title of an axis of costs. */
  public static String costTitle(boolean maximised) {
    return maximised ? "value (higher is better)" : "cost";
  }

  /** Returns at most so many indices below a count, evenly spaced. */
  public static IntStream spread(int count, int most) {
    int kept = Math.min(count, most);
    return IntStream.range(0, kept).map(k -> (int) ((long) k * count / kept));
  }

  /** Starts the figure; the caption ends with what the slope means. */
  public static Figure.Builder figure(
      String name, String title, String metric, boolean maximised, String points, String meaning) {
    return Figure.builder(Figure.Kind.POINTS, name, title)
        .axes(metric + " distance", costTitle(maximised))
        .caption(
            "Each point is %s. A narrow cloud that %s to the right means %s."
                .formatted(points, maximised ? "falls" : "rises", meaning));
  }
}
