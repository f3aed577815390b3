package io.permscape.report.charts;

import java.util.List;

/** How a series looks. Colour, dash and marker each tell it apart, so any one may be lost. */
record SeriesStyle(String colour, String dash, Shape shape, boolean hollow) {
  static final double MARKER_RADIUS = 4;

  /** From the palettes of Okabe and Ito and of Paul Tol, without those too pale for a line. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#222222", "#e69f00", "#56b4e9", "#882255",
          "#999933", "#332288", "#888888", "#aa4499", "#661100");

  private static final List<String> DASHES =
      List.of(
          "none",
          "7 3",
          "2 2",
          "9 3 2 3",
          "14 4",
          "4 4",
          "8 2 2 2 2 2",
          "2 5",
          "12 3 5 3",
          "4 2 4 7",
          "16 2 2 2");

  /** Returns a style. The cycles differ in length: dash and marker repeat together after 154. */
  static SeriesStyle number(int index) {
    Shape[] shapes = Shape.values();
    return new SeriesStyle(
        COLOURS.get(index % COLOURS.size()),
        DASHES.get(index % DASHES.size()),
        shapes[index % shapes.length],
        index % 2 == 1);
  }

  /** Returns the style of a straight line across a figure, which is no series. */
  static SeriesStyle ofLine(int index) {
    return new SeriesStyle(
        Canvas.INK, DASHES.get(1 + index % (DASHES.size() - 1)), Shape.CIRCLE, false);
  }

  void drawCurve(Canvas canvas, Outline curve) {
    canvas.path(
        curve,
        "none",
        "stroke",
        colour,
        "stroke-width",
        "1.6",
        "stroke-dasharray",
        dash,
        "stroke-linejoin",
        "round");
  }

  void drawMarker(Canvas canvas, double x, double y) {
    Outline marker = new Outline().move(x, y).append(shape.around(MARKER_RADIUS));
    canvas.path(marker, hollow ? Canvas.PAPER : colour, "stroke", colour, "stroke-width", "1.3");
  }
}
