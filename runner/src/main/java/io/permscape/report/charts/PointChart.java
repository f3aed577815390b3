package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.print.PluginMarks;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Points, with their names beside them. */
record PointChart(Figure figure, FigureSize layout, PluginMarks labels) {

  private static final int LARGEST_SPARSE_SERIES = 150;
  private static final double DOT_RADIUS = 2;

  Canvas draw(List<Series> all) {
    return new NamedPlot(layout, labels, List.of())
        .draw(
            figure.marks(),
            layout.plotHeight(),
            (height, spare) -> Plot.numeric(figure, layout, labels, height, spare),
            (canvas, plot) -> points(canvas, plot, all));
  }

  private void points(Canvas canvas, Plot plot, List<Series> all) {
    for (Series series : all) {
      Outline whiskers = new Outline();
      for (Mark mark : series.marks()) {
        if (mark.low() != mark.high()) {
          double x = plot.x(mark.x());
          whiskers.segment(x, plot.y(mark.low()), x, plot.y(mark.high()));
        }
      }
      canvas.stroke(whiskers, series.style().colour(), 1);
      if (series.marks().size() > LARGEST_SPARSE_SERIES) {
        cloud(canvas, plot, series);
      } else {
        for (Mark mark : series.marks()) {
          series.style().drawMarker(canvas, plot.x(mark.x()), plot.y(mark.y()));
        }
      }
    }
    StraightLines lines = new StraightLines(figure, labels);
    lines.across(canvas, plot);
    Legend.MARKERS.draw(canvas, layout, all);
    lines.key(canvas, layout);
  }

  /** Draws small markers, at most one for each pixel, which bounds the size of the file. */
  static void cloud(Canvas canvas, Plot plot, Series series) {
    SeriesStyle style = series.style();
    String dot = style.shape().around(DOT_RADIUS);
    Set<Long> pixels = new HashSet<>();
    Outline dots = new Outline();
    for (Mark mark : series.marks()) {
      long x = Math.round(plot.x(mark.x()));
      long y = Math.round(plot.y(mark.y()));
      if (pixels.add(x * 1_000_003 + y)) {
        dots.move((double) x, (double) y).append(dot);
      }
    }
    if (style.hollow()) {
      canvas.stroke(dots, style.colour(), 0.7);
    } else {
      canvas.path(dots, style.colour(), "fill-opacity", "0.6");
    }
  }
}
