package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.print.PluginMarks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws the figures of one report. */
public final class Charts {
  private final PluginMarks labels;
  private final SeriesStyles styles;

  public Charts(PluginMarks labels, SeriesStyles styles) {
    this.labels = labels;
    this.styles = styles;
  }

  public Drawing draw(Figure figure, FigureSize layout) {
    Canvas canvas =
        figure.marks().isEmpty()
            ? empty(layout)
            : switch (figure.kind()) {
              case LINES -> new LineChart(figure, layout, labels).draw(series(figure));
              case POINTS -> new PointChart(figure, layout, labels).draw(series(figure));
              case BARS -> new BarChart(figure, layout, labels, styles).draw(series(figure));
              case HEAT_MAP -> new HeatMap(figure, layout, labels).draw();
              case NETWORK -> new NetworkChart(figure, layout, labels).draw(series(figure));
              case BOXES -> new BoxChart(figure, layout, labels).draw(series(figure));
              case ROUTES -> new RouteChart(figure, layout, labels).draw(series(figure));
              case GANTT -> new GanttChart(figure, layout, labels).draw(series(figure));
            };
    return canvas.finish(figure);
  }

  private static Canvas empty(FigureSize layout) {
    Canvas canvas = new Canvas(layout.width());
    canvas.rectangle(
        new Box(Canvas.MARGIN, Canvas.MARGIN, layout.width() - 2 * Canvas.MARGIN, 64), "#f3f3f3");
    canvas.text(
        TextBlock.line("No data", TextBlock.LARGE), layout.width() / 2, 32, Canvas.Align.MIDDLE);
    return canvas;
  }

  private List<Series> series(Figure figure) {
    Map<String, Series> byName = new LinkedHashMap<>();
    for (Mark mark : figure.marks()) {
      byName
          .computeIfAbsent(
              mark.series(),
              name -> new Series(labels.of(name), styles.of(name), new ArrayList<>()))
          .marks()
          .add(mark);
    }
    return List.copyOf(byName.values());
  }
}
