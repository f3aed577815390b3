package io.permscape.report;

import static io.permscape.report.Canvas.MARGIN;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import io.permscape.report.Canvas.Align;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Shaded cells, each with its value, so that it can be read in grey too. It is as wide as its
 * columns need. A cell with no mark is left blank.
 */
final class HeatMap {
  private static final double GAP = 6;
  private static final double ROOMY_CELL = 46;
  private static final double KEY_WIDTH = 260;

  private final Figure figure;
  private final Layout layout;
  private final Labels labels;
  private final Map<String, Map<String, Double>> cells = new LinkedHashMap<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Decimals decimals;

  HeatMap(Figure figure, Layout layout, Labels labels) {
    this.figure = figure;
    this.layout = layout;
    this.labels = labels;
    List<Double> values = new ArrayList<>();
    for (Mark mark : figure.marks()) {
      cells
          .computeIfAbsent(mark.series(), row -> new LinkedHashMap<>())
          .put(mark.label(), mark.y());
      columns.putIfAbsent(mark.label(), columns.size());
      values.add(mark.y());
    }
    decimals = Decimals.forValues(values, 2);
  }

  Canvas draw() {
    List<TextBlock> rowNames = names(cells.keySet(), layout.labelWidth);
    List<TextBlock> columnNames = names(columns.keySet(), Layout.WIDE.labelWidth);
    double left = MARGIN + TextBlock.widest(rowNames) + GAP;
    double spare = (layout.width - left - MARGIN) / columns.size();
    double needed = 4 + TextBlock.widest(figure.marks().stream().map(m -> value(m.y())).toList());
    double levelNames = TextBlock.widest(columnNames) + GAP;
    boolean level = levelNames <= Math.max(needed, spare);
    needed = Math.max(needed, level ? levelNames : TextBlock.tallest(columnNames) + 2);
    double cellWidth = Math.ceil(Math.max(needed, Math.min(ROOMY_CELL, spare - 1)));
    double cellHeight = Math.max(cells.size() > 16 ? 21 : 26, TextBlock.tallest(rowNames) + 3);
    double gridWidth = cellWidth * columns.size();

    double width = Math.max(left + gridWidth, MARGIN + KEY_WIDTH) + MARGIN;
    Canvas canvas = new Canvas(width);
    Range values = Range.ofY(figure.marks());
    ColourScale scale = new ColourScale(values);
    double top = MARGIN;
    int row = 0;
    for (Map<String, Double> rowCells : cells.values()) {
      TextBlock name = rowNames.get(row++);
      canvas.text(name, left - GAP, top + (cellHeight - name.height()) / 2, Align.END);
      for (Map.Entry<String, Integer> column : columns.entrySet()) {
        Double value = rowCells.get(column.getKey());
        if (value != null) {
          double x = left + column.getValue() * cellWidth;
          cell(canvas, new Box(x, top, cellWidth - 1, cellHeight - 1), value, scale);
        }
      }
      top += cellHeight;
    }
    for (int column = 0; column < columnNames.size(); column++) {
      TextBlock name = columnNames.get(column);
      double middle = left + (column + 0.5) * cellWidth;
      if (level) {
        canvas.text(name, middle, top + GAP / 2, Align.MIDDLE);
      } else {
        canvas.upwardText(name, middle - name.height() / 2, top + GAP, Align.END);
      }
    }
    // Under the grid, but in sight on a screen that shows only the start of a wide map.
    double shown = layout == Layout.NARROW ? Math.min(width, layout.width) : width;
    double keyLeft =
        Math.max(MARGIN, Math.min(left + (gridWidth - KEY_WIDTH) / 2, shown - MARGIN - KEY_WIDTH));
    TextBlock xTitle = TextBlock.of(labels.title(figure.xTitle()), TextBlock.LARGE, KEY_WIDTH);
    canvas.text(xTitle, keyLeft + KEY_WIDTH / 2, canvas.bottom() + GAP, Align.MIDDLE);
    scale.drawKey(canvas, keyLeft, KEY_WIDTH, labels.title(figure.yTitle()));
    return canvas;
  }

  private void cell(Canvas canvas, Box box, double value, ColourScale scale) {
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
