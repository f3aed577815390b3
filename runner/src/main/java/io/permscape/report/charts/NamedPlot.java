package io.permscape.report.charts;

import io.permscape.api.Mark;
import io.permscape.report.print.Label;
import io.permscape.report.print.PluginMarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * A plot with names beside its points. It grows taller until every name has a place.
 *
 * @param routes that names keep clear of
 */
record NamedPlot(FigureSize layout, PluginMarks labels, List<Series> routes) {
  private static final int MOST_NAMES = 150;

  /** Lays out the axes at a height, with a share of each range spare at both ends. */
  interface Axes {
    Plot at(double height, double spare);
  }

  /** Draws the axes and the labels of the marks, and then lets the painter draw the marks. */
  Canvas draw(List<Mark> marks, double usualHeight, Axes axes, BiConsumer<Canvas, Plot> painter) {
    List<Mark> named = marks.stream().filter(mark -> !mark.label().isBlank()).toList();
    if (named.isEmpty() || named.size() > MOST_NAMES) {
      Plot plot = axes.at(usualHeight, 0.04);
      Canvas canvas = plot.draw();
      painter.accept(canvas, plot);
      if (!named.isEmpty()) {
        canvas.footnote(Label.plain("The " + named.size() + " points are too many to name."));
      }
      return canvas;
    }
    double least =
        Math.max(
            usualHeight * (routes.isEmpty() ? 1.3 : 1),
            named.size() * (layout.wide() ? 14.0 : 19.0));
    for (double height = least; ; height *= 1.25) {
      Plot plot = axes.at(height, 0.12);
      Optional<List<Callouts.Callout>> callouts =
          Callouts.place(plot.area(), names(named, plot), legs(plot));
      if (callouts.isPresent()) {
        Canvas canvas = plot.draw();
        for (Callouts.Callout callout : callouts.get()) {
          canvas.rectangle(callout.box(), Canvas.PAPER); // No grid line strikes a name through.
        }
        for (Callouts.Callout callout : callouts.get()) {
          callout.draw(canvas);
        }
        painter.accept(canvas, plot);
        return canvas;
      }
    }
  }

  private List<Segment> legs(Plot plot) {
    List<Segment> legs = new ArrayList<>();
    for (Series route : routes) {
      for (int i = 1; i < route.marks().size(); i++) {
        Mark from = route.marks().get(i - 1);
        Mark to = route.marks().get(i);
        legs.add(new Segment(plot.x(from.x()), plot.y(from.y()), plot.x(to.x()), plot.y(to.y())));
      }
    }
    return legs;
  }

  private List<Callouts.Name> names(List<Mark> named, Plot plot) {
    double wrap = Math.min(0.8 * FigureSize.WIDE.labelWidth(), plot.area().width() / 2 - 12);
    double size = layout.wide() ? TextBlock.NORMAL : TextBlock.SMALL;
    List<Callouts.Name> names = new ArrayList<>();
    for (Mark mark : named) {
      TextBlock text = TextBlock.of(labels.of(mark.label()), size, wrap);
      names.add(new Callouts.Name(plot.x(mark.x()), plot.y(mark.y()), text));
    }
    return names;
  }
}
