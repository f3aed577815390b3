package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.report.print.PluginMarks;
import java.util.ArrayList;
import java.util.List;

/** The straight lines across a figure, and their key. */
record StraightLines(Figure figure, PluginMarks labels) {
  /** Draws them from left to right, as far as they stay within the plot. */
  void across(Canvas canvas, Plot plot) {
    Box area = plot.area();
    for (int i = 0; i < figure.lines().size(); i++) {
      Figure.Line line = figure.lines().get(i);
      double left = plot.y(line.intercept() + line.slope() * plot.xAxis().from());
      double rise = plot.y(line.intercept() + line.slope() * plot.xAxis().to()) - left;
      // The shares of the width at which it passes the top and the bottom.
      double top = (area.top() - left) / rise;
      double bottom = (area.bottom() - left) / rise;
      double from = Math.max(0, Math.min(top, bottom));
      double to = Math.min(1, Math.max(top, bottom));
      if (from < to) {
        SeriesStyle.ofLine(i)
            .drawCurve(
                canvas,
                new Outline()
                    .move(area.left() + from * area.width(), left + from * rise)
                    .line(area.left() + to * area.width(), left + to * rise));
      }
    }
  }

  /** Draws them from top to bottom, where the values lie along the x axis. */
  void down(Canvas canvas, Plot plot) {
    for (int i = 0; i < figure.lines().size(); i++) {
      double x = plot.x(figure.lines().get(i).intercept());
      SeriesStyle.ofLine(i)
          .drawCurve(canvas, new Outline().segment(x, plot.area().top(), x, plot.area().bottom()));
    }
  }

  void key(Canvas canvas, FigureSize layout) {
    List<Series> entries = new ArrayList<>();
    for (Figure.Line line : figure.lines()) {
      entries.add(
          new Series(labels.title(line.label()), SeriesStyle.ofLine(entries.size()), List.of()));
    }
    Legend.LINES.draw(canvas, layout, entries);
  }
}
