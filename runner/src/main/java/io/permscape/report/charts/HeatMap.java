package io.permscape.report.charts;

import static io.permscape.report.charts.Canvas.MARGIN;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.charts.Canvas.Align;
import io.permscape.report.print.Decimals;
import io.permscape.report.print.PluginMarks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Shaded cells, each with its value, so that it can be read in grey too. It is as wide as its
 * columns need. A cell with no mark is left blank.
 */
final class HeatMap {
  private static final double GAP = 6;
  private static final double ROOMY_CELL = 46;
  private static final double KEY_WIDTH = 260;

  private final Figure figure;
  private final FigureSize layout;
  private final PluginMarks labels;
  private final Map<String, Map<String, Double>> cells = new LinkedHashMap<>();
  private final Set<String> columns = new LinkedHashSet<>();
  private final ColourScale scale;
  private final Decimals decimals;

  HeatMap(Figure figure, FigureSize layout, PluginMarks labels) {
    this.figure = figure;
    this.layout = layout;
    this.labels = labels;
    List<Double> values = new ArrayList<>();
    for (Mark mark : figure.marks()) {
      cells
          .computeIfAbsent(mark.series(), row -> new LinkedHashMap<>())
          .put(mark.label(), mark.y());
      columns.add(mark.label());
      values.add(mark.y());
    }
    decimals = Decimals.forValues(values, 2);
    scale = new ColourScale(values);
  }

  Canvas draw() {
    List<TextBlock> rowNames = names(cells.keySet(), layout.labelWidth());
    List<TextBlock> columnNames = names(columns, FigureSize.WIDE.labelWidth());
    double left = MARGIN + TextBlock.widest(rowNames) + GAP;
    double spare = Math.floor((layout.width() - left - MARGIN) / columns.size());
    double forValues =
        4 + TextBlock.widest(figure.marks().stream().map(m -> value(m.y())).toList());
    double forLevelNames = TextBlock.widest(columnNames) + GAP;
    boolean level = forLevelNames <= Math.max(forValues, spare);
    double least = Math.max(forValues, Math.min(ROOMY_CELL, spare));
    double[] edges = new double[columns.size() + 1];
    edges[0] = Math.ceil(left) - 0.5;
    for (int c = 0; c < columns.size(); c++) {
      double forName = level ? forLevelNames : columnNames.get(c).height() + 2;
      edges[c + 1] = edges[c] + Math.ceil(Math.max(least, forName));
    }
    double right = edges[columns.size()];

    Canvas canvas = new Canvas(Math.max(right, MARGIN + KEY_WIDTH) + MARGIN);
    double top = MARGIN - 0.5; // So that the cells, half a pixel inside their slots, are crisp.
    int row = 0;
    for (Map<String, Double> values : cells.values()) {
      TextBlock name = rowNames.get(row++);
      double height = Math.max(cells.size() > 16 ? 21 : 26, name.height() + 3);
      canvas.text(name, left - GAP, top + (height - name.height()) / 2, Align.END);
      row(canvas, values, edges, top, height);
      top += height;
    }
    for (int c = 0; c < columns.size(); c++) {
      TextBlock name = columnNames.get(c);
      double middle = (edges[c] + edges[c + 1]) / 2;
      if (level) {
        canvas.text(name, middle, top + GAP / 2, Align.MIDDLE);
      } else {
        canvas.upwardText(name, middle - name.height() / 2, top + GAP, Align.END);
      }
    }
    key(canvas, left, right);
    return canvas;
  }

  private void key(Canvas canvas, double left, double right) {
    // Under the grid, but in sight on a screen that shows only the start of a wide map.
    double shown = layout.wide() ? right : Math.min(right, layout.width() - MARGIN);
    double keyLeft = Math.max(MARGIN, Math.min((left + right - KEY_WIDTH) / 2, shown - KEY_WIDTH));
    TextBlock xTitle = TextBlock.of(labels.title(figure.xTitle()), TextBlock.LARGE, KEY_WIDTH);
    canvas.text(xTitle, keyLeft + KEY_WIDTH / 2, canvas.bottom() + GAP, Align.MIDDLE);
    scale.drawKey(canvas, keyLeft, KEY_WIDTH, labels.title(figure.yTitle()));
  }

  private void row(
      Canvas canvas, Map<String, Double> values, double[] edges, double top, double height) {
    int c = 0;
    for (String column : columns) {
      Double value = values.get(column);
      if (value != null) {
        cell(canvas, new Box(edges[c], top, edges[c + 1] - edges[c], height).grown(-0.5), value);
      }
      c++;
    }
  }

  private void cell(Canvas canvas, Box box, double value) {
    TextBlock text = value(value);
    double top = box.top() + (box.height() - text.height()) / 2;
    canvas.rectangle(box, scale.fill(value));
    canvas.text(text, box.left() + box.width() / 2, top, Align.MIDDLE, scale.ink(value));
  }

  private TextBlock value(double value) {
    return TextBlock.line(decimals.format(value), TextBlock.SMALL);
  }

  private List<TextBlock> names(Collection<String> names, double wrap) {
    return names.stream()
        .map(name -> TextBlock.of(labels.of(name), TextBlock.NORMAL, wrap))
        .toList();
  }
}
