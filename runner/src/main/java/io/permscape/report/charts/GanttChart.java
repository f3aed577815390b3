package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.print.Label;
import io.permscape.report.print.PluginMarks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Spans of time in rows. Each bears the name of its series, or that name's last word, if it fits.
 */
record GanttChart(Figure figure, FigureSize layout, PluginMarks labels) {
  private static final double THICKNESS = 20;
  private static final int MOST_IN_THE_KEY = 20;

  Canvas draw(List<Series> all) {
    Map<String, Integer> rows = new LinkedHashMap<>();
    figure.marks().forEach(mark -> rows.putIfAbsent(mark.label(), rows.size()));
    Plot plot =
        Plot.rows(figure, layout, labels, rows.keySet(), THICKNESS, Range.ofY(figure).padded(0.01));
    Canvas canvas = plot.draw();
    List<Box> written = new ArrayList<>();
    boolean allNamed = true;
    for (Series series : all) {
      Outline bars = new Outline();
      List<Box> boxes = new ArrayList<>();
      for (Mark mark : series.marks()) {
        double left = plot.x(Math.min(mark.low(), mark.high()));
        double right = plot.x(Math.max(mark.low(), mark.high()));
        double top = plot.row(rows.getOrDefault(mark.label(), 0)) - THICKNESS / 2;
        boxes.add(new Box(left, top, right - left, THICKNESS));
        bars.segment(left, top, right, top)
            .line(right, top + THICKNESS)
            .line(left, top + THICKNESS)
            .append("z");
      }
      String colour = series.style().colour();
      canvas.path(bars, colour, "fill-opacity", "0.4", "stroke", colour, "stroke-width", "0.6");
      for (Box box : boxes) {
        allNamed &= name(canvas, series.name(), box, written);
      }
    }
    if (!allNamed && all.size() <= MOST_IN_THE_KEY) {
      Legend.MARKERS.draw(canvas, layout, all);
    }
    return canvas;
  }

  /** Tells whether there was room for a name, clear of those that are written already. */
  private static boolean name(Canvas canvas, Label name, Box box, List<Box> written) {
    String whole = name.text();
    for (String text : List.of(whole, whole.substring(whole.lastIndexOf(' ') + 1))) {
      TextBlock block = new TextBlock(List.of(text), TextBlock.SMALL, name.origin());
      Box room =
          new Box(
              box.left() + (box.width() - block.width()) / 2, box.top(), block.width(), THICKNESS);
      if (!text.isBlank()
          && block.width() + 2 <= box.width()
          && written.stream().noneMatch(room::overlaps)) {
        canvas.text(
            block, room.left(), box.top() + (THICKNESS - block.height()) / 2, Canvas.Align.START);
        return written.add(room);
      }
    }
    return false;
  }
}
