package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.print.PluginMarks;
import java.util.List;

/** Places joined in their order, on axes of one scale. */
record RouteChart(Figure figure, FigureSize layout, PluginMarks labels) {
  private static final int MOST_WITH_MARKERS = 150;
  private static final int MOST_WITH_DOTS = 1000;
  private static final int MOST_IN_THE_KEY = 16;
  private static final int MOST_NAMED_IF_NARROW = 10;

  Canvas draw(List<Series> all) {
    Range x = Range.ofX(figure.marks()).padded(0);
    Range y = Range.ofY(figure.marks()).padded(0);
    double width = layout.width() - 90;
    double height =
        Math.min(width * reach(y) / reach(x), Math.max(layout.plotHeight(), 0.75 * width));
    List<Mark> named =
        figure.marks().stream().filter(mark -> !mark.label().isBlank()).distinct().toList();
    return new NamedPlot(layout, labels, all)
        .draw(
            layout.wide() || named.size() <= MOST_NAMED_IF_NARROW ? named : List.of(),
            Math.max(layout.plotHeight() / 2, height),
            (tall, spare) -> toScale(x.padded(spare), y.padded(spare), tall),
            (canvas, plot) -> routes(canvas, plot, all));
  }

  /** The y axis's labels decide the width, so it is found by laying the plot out again. */
  private Plot toScale(Range x, Range y, double height) {
    Plot plot = plot(x, y, height);
    for (int pass = 0; pass < 2; pass++) {
      double width = plot.area().width();
      double perPixel = Math.max(reach(x) / width, reach(y) / height);
      plot = plot(widened(x, perPixel * width), widened(y, perPixel * height), height);
    }
    return plot;
  }

  private Plot plot(Range x, Range y, double height) {
    return Plot.of(
        layout,
        height,
        ticks -> Axis.linear(x, ticks),
        Axis.linear(y, Math.min(Plot.MOST_TICKS, (int) height / 25)),
        labels.title(figure.xTitle()),
        labels.title(figure.yTitle()));
  }

  /** Returns half the length, which cannot overflow. */
  private static double reach(Range range) {
    return range.max() / 2 - range.min() / 2;
  }

  private static Range widened(Range range, double reach) {
    return range.padded(Math.max(0, reach / reach(range) - 1) / 2);
  }

  private void routes(Canvas canvas, Plot plot, List<Series> all) {
    int places = figure.marks().size();
    for (Series series : all) {
      Outline route = new Outline();
      for (Mark mark : series.marks()) {
        route.point(route.isEmpty() ? 'M' : 'L', plot.x(mark.x()), plot.y(mark.y()));
      }
      canvas.stroke(route, series.style().colour(), places > MOST_WITH_DOTS ? 0.8 : 1.5);
    }
    for (Series series : all) {
      if (places <= MOST_WITH_MARKERS) {
        for (Mark mark : series.marks()) {
          series.style().drawMarker(canvas, plot.x(mark.x()), plot.y(mark.y()));
        }
      } else if (places <= MOST_WITH_DOTS) {
        PointChart.cloud(canvas, plot, series);
      }
    }
    if (all.size() <= MOST_IN_THE_KEY) {
      Legend.MARKERS.draw(canvas, layout, all);
    }
  }
}
