package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.print.PluginMarks;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Bars from zero, with whiskers. They stand if the names of the categories fit side by side, and
 * lie otherwise. Where there are several series, a marker at each bar's end tells them apart.
 */
final class BarChart {
  private static final double LEVEL_BAR = 15;
  private static final double THICKEST_BAR = 56;
  private static final double FILLED_SHARE = 0.78;

  private final Figure figure;
  private final FigureSize layout;
  private final PluginMarks labels;
  private final SeriesStyles styles;
  private final Map<String, List<Mark>> categories = new LinkedHashMap<>();
  private final int fullest;
  private final Range values;

  BarChart(Figure figure, FigureSize layout, PluginMarks labels, SeriesStyles styles) {
    this.figure = figure;
    this.layout = layout;
    this.labels = labels;
    this.styles = styles;
    for (Mark mark : figure.marks()) {
      categories.computeIfAbsent(mark.label(), name -> new ArrayList<>()).add(mark);
    }
    fullest = categories.values().stream().mapToInt(List::size).max().orElse(1);
    Range data = Range.ofY(figure.marks()).with(0);
    Range padded = data.padded(0.05);
    values = data.min() == 0 ? new Range(0, padded.max(), data.whole()) : padded;
  }

  Canvas draw(List<Series> all) {
    List<TextBlock> names =
        categories.keySet().stream()
            .map(name -> TextBlock.of(labels.of(name), TextBlock.NORMAL, layout.labelWidth()))
            .toList();
    Plot upright = upright(names);
    double slot = upright.area().width() / names.size();
    double roomForBars = slot * FILLED_SHARE / fullest;
    boolean stands = TextBlock.widest(names) + 4 <= slot && roomForBars >= LEVEL_BAR;
    Plot plot =
        stands
            ? upright
            : Plot.rows(figure, layout, labels, categories.keySet(), fullest * LEVEL_BAR, values);
    double thickness = stands ? Math.min(THICKEST_BAR, roomForBars) : LEVEL_BAR;
    Iterator<Axis.Tick> ticks = (stands ? plot.xAxis() : plot.yAxis()).ticks().iterator();

    Canvas canvas = plot.draw();

    for (List<Mark> bars : categories.values()) {
      double place = ticks.next().value();
      double middle = stands ? plot.x(place) : plot.y(place);
      for (int i = 0; i < bars.size(); i++) {
        Mark mark = bars.get(i);
        Bar bar = new Bar(plot, stands, middle + (i - (bars.size() - 1) / 2.0) * thickness);
        bar.draw(canvas, mark, styles.of(mark.series()), thickness - 1, all.size() > 1);
      }
    }
    Legend.MARKERS.draw(canvas, layout, all);
    return canvas;
  }

  private Plot upright(List<TextBlock> names) {
    return Plot.of(
        layout,
        layout.plotHeight() * 0.8,
        ticks -> Axis.categories(names, name -> 1),
        Axis.linear(values, Plot.MOST_TICKS),
        labels.title(figure.xTitle()),
        labels.title(figure.yTitle()));
  }

  /** The centre line of a bar, which hides whether it stands or lies. */
  private record Bar(Plot plot, boolean stands, double centre) {
    void draw(Canvas canvas, Mark mark, SeriesStyle style, double thickness, boolean withMarker) {
      Outline body = across(new Outline(), 0, thickness / 2);
      body.line(x(mark.y(), thickness / 2), y(mark.y(), thickness / 2));
      body.line(x(mark.y(), -thickness / 2), y(mark.y(), -thickness / 2)).append("z");
      canvas.path(
          body,
          style.colour(),
          "fill-opacity",
          "0.6",
          "stroke",
          style.colour(),
          "stroke-width",
          "0.6");
      if (mark.low() != mark.high()) {
        Outline whisker = across(across(new Outline(), mark.low(), 3), mark.high(), 3);
        whisker.segment(x(mark.low(), 0), y(mark.low(), 0), x(mark.high(), 0), y(mark.high(), 0));
        canvas.stroke(whisker, Canvas.INK, 1);
      }
      if (withMarker) {
        style.drawMarker(canvas, x(mark.y(), 0), y(mark.y(), 0));
      }
    }

    private Outline across(Outline outline, double value, double reach) {
      return outline.segment(x(value, -reach), y(value, -reach), x(value, reach), y(value, reach));
    }

    private double x(double value, double aside) {
      return stands ? centre + aside : plot.x(value);
    }

    private double y(double value, double aside) {
      return stands ? plot.y(value) : centre + aside;
    }
  }
}
