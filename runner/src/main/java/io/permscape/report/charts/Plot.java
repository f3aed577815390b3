package io.permscape.report.charts;

import static io.permscape.report.charts.Canvas.MARGIN;

import io.permscape.api.Figure;
import io.permscape.report.charts.Canvas.Align;
import io.permscape.report.print.Label;
import io.permscape.report.print.PluginMarks;
import java.util.Collection;
import java.util.function.IntFunction;

/** A plotting area with its two axes, placed so that their labels and titles have room. */
record Plot(
    FigureSize layout, Box area, Axis xAxis, Axis yAxis, TextBlock xTitle, TextBlock yTitle) {
  static final int MOST_TICKS = 9;

  private static final double TICK = 4;
  private static final double GAP = 7;

  /** Lays out the numeric axes of a figure, with a share of each range spare at both ends. */
  static Plot numeric(
      Figure figure, FigureSize layout, PluginMarks labels, double height, double spare) {
    Range x = Range.ofX(figure.marks());
    return of(
        layout,
        height,
        ticks -> figure.isLogX() ? Axis.logarithmic(x, ticks) : Axis.linear(x.padded(spare), ticks),
        Axis.linear(Range.ofY(figure).padded(spare), MOST_TICKS),
        labels.title(figure.xTitle()),
        labels.title(figure.yTitle()));
  }

  /** Lays out a row for each name, from the top, with the figure's values along the x axis. */
  static Plot rows(
      Figure figure,
      FigureSize layout,
      PluginMarks labels,
      Collection<String> names,
      double rowHeight,
      Range values) {
    Axis rows =
        Axis.categories(
            names.stream()
                .map(name -> TextBlock.of(labels.of(name), TextBlock.NORMAL, layout.labelWidth()))
                .toList(),
            name -> Math.max(name.height(), rowHeight) + GAP);
    return of(
        layout,
        Math.max(100, rows.to()),
        ticks -> Axis.linear(values, ticks),
        rows.reversed(),
        labels.title(figure.yTitle()),
        labels.title(figure.xTitle()));
  }

  /** Returns the height of the middle of one of the {@link #rows}. */
  double row(int index) {
    return y(yAxis.ticks().get(index).value());
  }

  /** Lays out a plot; the x axis is asked for fewer ticks until their labels fit. */
  static Plot of(
      FigureSize layout, double height, IntFunction<Axis> xAxes, Axis y, Label xName, Label yName) {
    TextBlock yTitle = TextBlock.of(yName, TextBlock.LARGE, height);
    double yRoom = MARGIN + yTitle.height() + GAP + TextBlock.widest(y.labels()) + GAP;
    for (int ticks = MOST_TICKS; ; ticks--) {
      Axis x = xAxes.apply(ticks);
      double overhang = x.kind() == Axis.Kind.CATEGORIES ? 0 : TextBlock.widest(x.labels()) / 2;
      double left = Math.max(yRoom, MARGIN + overhang);
      double width = Math.max(layout.width() / 3, layout.width() - left - MARGIN - overhang);
      if (x.fits(width) || ticks == 1) {
        Box area = new Box(left, MARGIN + TextBlock.NORMAL / 2, width, height);
        return new Plot(layout, area, x, y, TextBlock.of(xName, TextBlock.LARGE, width), yTitle);
      }
    }
  }

  double x(double value) {
    return area.left() + xAxis.share(value) * area.width();
  }

  double y(double value) {
    return area.bottom() - yAxis.share(value) * area.height();
  }

  /** Returns a canvas with the grid, the frame and the axes on it. */
  Canvas draw() {
    Canvas canvas = new Canvas(layout.width());
    Outline grid = new Outline();
    Outline zero = new Outline();
    Outline ticks = new Outline();
    for (Axis.Tick tick : xAxis.ticks()) {
      double x = x(tick.value());
      ticks.segment(x, area.bottom(), x, area.bottom() + TICK);
      if (xAxis.kind() != Axis.Kind.CATEGORIES) {
        (tick.value() == 0 ? zero : grid).segment(x, area.top(), x, area.bottom());
      }
      canvas.text(tick.label(), x, area.bottom() + GAP + 1, Align.MIDDLE);
    }
    for (Axis.Tick tick : yAxis.ticks()) {
      double y = y(tick.value());
      ticks.segment(area.left() - TICK, y, area.left(), y);
      if (yAxis.kind() != Axis.Kind.CATEGORIES) {
        (tick.value() == 0 ? zero : grid).segment(area.left(), y, area.right(), y);
      }
      canvas.text(tick.label(), area.left() - GAP, y - tick.label().height() / 2, Align.END);
    }
    canvas.stroke(grid, "#ebebeb", 1);
    canvas.stroke(zero, "#c4c4c4", 1);
    canvas.stroke(ticks, "#555555", 1);
    canvas.rectangle(area, "none", "stroke", "#555555");
    canvas.text(xTitle, area.left() + area.width() / 2, canvas.bottom() + TICK, Align.MIDDLE);
    canvas.upwardText(yTitle, MARGIN, area.top() + area.height() / 2, Align.MIDDLE);
    return canvas;
  }
}
