package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.print.PluginMarks;
import java.util.Comparator;
import java.util.List;

/** Curves, each with a band for its intervals. */
record LineChart(Figure figure, FigureSize layout, PluginMarks labels) {
  private static final int MARKER_GAP = 8;
  private static final int MARKER_GAP_IN_A_CROWD = 36;

  Canvas draw(List<Series> all) {
    List<Series> curves = all.stream().map(LineChart::leftToRight).toList();
    EndLabels key = new EndLabels(curves);
    double height = layout.plotHeight() * (all.size() > 6 ? 1.15 : 1);
    boolean keyBeside = layout.wide() && all.size() > 1 && key.height() <= 1.5 * height;
    Plot plot =
        keyBeside
            ? Plot.numeric(
                figure,
                layout.narrowedBy(key.width()),
                labels,
                Math.max(height, key.height()),
                0.04)
            : Plot.numeric(figure, layout, labels, height, 0.04);
    Canvas canvas = plot.draw();
    StraightLines lines = new StraightLines(figure, labels);
    lines.across(canvas, plot);
    curves(canvas, plot, curves);
    if (keyBeside) {
      key.draw(canvas, plot);
    } else {
      Legend.CURVES.draw(canvas, layout, all);
    }
    lines.key(canvas, layout);
    return canvas;
  }

  private static void curves(Canvas canvas, Plot plot, List<Series> curves) {
    for (Series series : curves) {
      band(canvas, plot, series, curves.size() > 6 ? "0.11" : "0.18");
    }
    for (Series series : curves) {
      Outline curve = new Outline();
      for (Mark mark : series.marks()) {
        curve.point(curve.isEmpty() ? 'M' : 'L', plot.x(mark.x()), plot.y(mark.y()));
      }
      series.style().drawCurve(canvas, curve);
    }
    int markers =
        Math.max(
            2,
            (int) plot.area().width() / (curves.size() > 1 ? MARKER_GAP_IN_A_CROWD : MARKER_GAP));
    for (int s = 0; s < curves.size(); s++) {
      List<Mark> marks = curves.get(s).marks();
      int stride = (marks.size() + markers - 1) / markers;
      // Staggered, so that the markers of close curves do not hide each other.
      for (int i = s % stride; i < marks.size(); i += stride) {
        curves
            .get(s)
            .style()
            .drawMarker(canvas, plot.x(marks.get(i).x()), plot.y(marks.get(i).y()));
      }
    }
  }

  private static Series leftToRight(Series series) {
    List<Mark> marks = series.marks().stream().sorted(Comparator.comparingDouble(Mark::x)).toList();
    return new Series(series.name(), series.style(), marks);
  }

  private static void band(Canvas canvas, Plot plot, Series series, String opacity) {
    List<Mark> marks = series.marks();
    if (marks.stream().allMatch(mark -> mark.low() == mark.high())) {
      return;
    }
    Outline band = new Outline();
    for (Mark mark : marks) {
      band.point(band.isEmpty() ? 'M' : 'L', plot.x(mark.x()), plot.y(mark.high()));
    }
    for (int i = marks.size() - 1; i >= 0; i--) {
      band.line(plot.x(marks.get(i).x()), plot.y(marks.get(i).low()));
    }
    if (marks.get(0).x() == marks.get(marks.size() - 1).x()) {
      canvas.stroke(band, series.style().colour(), 1); // A band of no width would not show.
    } else {
      canvas.path(band.append("z"), series.style().colour(), "fill-opacity", opacity);
    }
  }
}
