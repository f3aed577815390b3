package io.permscape.analyses.optima;

import io.permscape.analyses.Prose;
import io.permscape.analyses.verdicts.Correlation;
import io.permscape.api.Figure;
import io.permscape.toolkit.statistics.Moments;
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

  /** Adds the points of a correlation, and the line through all of its samples. */
  public static Figure.Builder filled(
      Figure.Builder figure, Correlation correlation, boolean maximised) {
    correlation.points().forEach(figure::add);
    fit(figure, "least-squares line", correlation.moments(), maximised ? -1 : 1);
    return figure;
  }

  /** Adds the least-squares line of the second variable, times a sign, against the first. */
  public static void fit(Figure.Builder figure, String name, Moments moments, double sign) {
    moments
        .correlation(0, 1)
        .ifPresent(
            r -> {
              double slope = sign * moments.covariance(0, 1) / moments.covariance(0, 0);
              double intercept = sign * moments.mean(1) - slope * moments.mean(0);
              if (Double.isFinite(intercept)) {
                figure.line(name + ", r = " + Prose.fixed(sign * r, 2), intercept, slope);
              }
            });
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
