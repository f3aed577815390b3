package io.permscape.report;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Points, with their names beside them. The plot grows taller until every name has a place. */
record PointChart(Figure figure, Layout layout, Labels labels) {
  static final int MOST_NAMES = 150;

  private static final int LARGEST_SPARSE_SERIES = 150;
  private static final double DOT_RADIUS = 2;

  Canvas draw(List<Series> all) {
    List<Mark> named = figure.marks().stream().filter(mark -> !mark.label().isBlank()).toList();
    if (named.isEmpty() || named.size() > MOST_NAMES) {
      Plot plot = Plot.numeric(figure, layout, labels, layout.plotHeight(), 0.04);
      Canvas canvas = points(plot.draw(), plot, all);
      if (!named.isEmpty()) {
        canvas.footnote(Label.plain("The " + named.size() + " points are too many to name."));
      }
      return canvas;
    }
    double least =
        Math.max(layout.plotHeight() * 1.3, named.size() * (layout.wide() ? 14.0 : 19.0));
    for (double height = least; ; height *= 1.25) {
      Plot plot = Plot.numeric(figure, layout, labels, height, 0.12);
      Optional<List<Callouts.Callout>> callouts = Callouts.place(plot.area(), names(named, plot));
      if (callouts.isPresent()) {
        Canvas canvas = plot.draw();
        for (Callouts.Callout callout : callouts.get()) {
          canvas.rectangle(callout.box(), Canvas.PAPER); // No grid line strikes a name through.
        }
        for (Callouts.Callout callout : callouts.get()) {
          callout.draw(canvas);
        }
        return points(canvas, plot, all);
      }
    }
  }

  private List<Callouts.Name> names(List<Mark> named, Plot plot) {
    double wrap = Math.min(0.8 * Layout.WIDE.labelWidth(), plot.area().width() / 2 - 12);
    double size = layout.wide() ? TextBlock.NORMAL : TextBlock.SMALL;
    List<Callouts.Name> names = new ArrayList<>();
    for (Mark mark : named) {
      TextBlock text = TextBlock.of(labels.of(mark.label()), size, wrap);
      names.add(new Callouts.Name(plot.x(mark.x()), plot.y(mark.y()), text));
    }
    return names;
  }

  private Canvas points(Canvas canvas, Plot plot, List<Series> all) {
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
    Legend.MARKERS.draw(canvas, layout, all);
    return canvas;
  }

  /** Draws small markers, at most one for each pixel, which bounds the size of the file. */
  private static void cloud(Canvas canvas, Plot plot, Series series) {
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
