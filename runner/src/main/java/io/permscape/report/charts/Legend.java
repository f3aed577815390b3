package io.permscape.report.charts;

import java.util.List;

/** The key to a figure's series, in as many columns as fit below the plot. */
enum Legend {
  CURVES(44),
  LINES(44),
  MARKERS(12);

  private static final double GAP = 6;
  private static final double COLUMN_GAP = 18;

  private final double sampleWidth;

  Legend(double sampleWidth) {
    this.sampleWidth = sampleWidth;
  }

  void draw(Canvas canvas, FigureSize layout, List<Series> all) {
    List<Series> named = all.stream().filter(series -> !series.name().text().isBlank()).toList();
    if (named.isEmpty()) {
      return;
    }
    double room = layout.width() - 2 * Canvas.MARGIN;
    double wrap = Math.min(room, FigureSize.WIDE.width() / 2 - 2 * COLUMN_GAP) - sampleWidth - GAP;
    List<TextBlock> names =
        named.stream().map(series -> TextBlock.of(series.name(), TextBlock.NORMAL, wrap)).toList();
    double pitch = sampleWidth + GAP + TextBlock.widest(names) + COLUMN_GAP;
    int rows = (int) Math.ceil(names.size() / Math.max(1, Math.floor((room + COLUMN_GAP) / pitch)));
    int columns = (names.size() + rows - 1) / rows;
    double left = (layout.width() - columns * pitch + COLUMN_GAP) / 2;
    double top = canvas.bottom() + 12;
    for (int first = 0; first < names.size(); first += columns) {
      List<TextBlock> row = names.subList(first, Math.min(names.size(), first + columns));
      for (int i = 0; i < row.size(); i++) {
        entry(canvas, named.get(first + i).style(), row.get(i), left + i * pitch, top);
      }
      top += TextBlock.tallest(row) + 4;
    }
  }

  private void entry(Canvas canvas, SeriesStyle style, TextBlock name, double left, double top) {
    double y = top + name.lineHeight() / 2;
    if (this != MARKERS) {
      style.drawCurve(canvas, new Outline().segment(left, y, left + sampleWidth, y));
    }
    if (this != LINES) {
      style.drawMarker(canvas, left + sampleWidth - 6, y);
    }
    canvas.text(name, left + sampleWidth + GAP, top, Canvas.Align.START);
  }
}
