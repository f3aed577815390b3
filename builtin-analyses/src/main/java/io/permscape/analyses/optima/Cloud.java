package io.permscape.analyses.optima;

import io.permscape.api.Figure;

/** The figure of cost against the distance to an optimum. */
public final class Cloud {
  /** More points would only hide each other. */
  public static final int POINTS = 400;

  private Cloud() {}

  /** Starts the figure; the caption ends with what the slope means. */
  public static Figure.Builder figure(
      String name, String title, String metric, boolean maximised, String points, String meaning) {
    return Figure.builder(Figure.Kind.POINTS, name, title)
        .axes(metric + " distance", maximised ? "value (higher is better)" : "cost")
        .caption(
            "Each point is %s. A narrow cloud that %s to the right means %s."
                .formatted(points, maximised ? "falls" : "rises", meaning));
  }
}
