package io.permscape.report.charts;

/** The outline of a marker. */
enum Shape {
  CIRCLE(),
  SQUARE(-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9),
  TRIANGLE_UP(0, -1.25, 1.15, 0.85, -1.15, 0.85),
  DIAMOND(0, -1.3, 1.1, 0, 0, 1.3, -1.1, 0),
  TRIANGLE_DOWN(0, 1.25, -1.15, -0.85, 1.15, -0.85),
  STAR(
      0, -1.45, 0.36, -0.5, 1.38, -0.45, 0.58, 0.19, 0.85, 1.17, 0, 0.61, -0.85, 1.17, -0.58, 0.19,
      -1.38, -0.45, -0.36, -0.5),
  HOURGLASS(-1, -1.1, 1, -1.1, 0.15, 0, 1, 1.1, -1, 1.1, -0.15, 0);

  @SuppressWarnings("ImmutableEnumChecker") // Private, and never written.
  private final double[] corners;

  Shape(double... corners) {
    this.corners = corners;
  }

  /** Returns the path commands that draw it around the current point. */
  String around(double radius) {
    if (this == CIRCLE) {
      String arc = "a" + Outline.number(radius) + " " + Outline.number(radius) + " 0 1 1";
      return new Outline()
          .point('m', -radius, 0)
          .append(arc)
          .point(' ', 2 * radius, 0)
          .append(arc)
          .point(' ', -2 * radius, 0)
          .append("z")
          .toString();
    }
    Outline outline = new Outline().point('m', corners[0] * radius, corners[1] * radius);
    for (int i = 2; i < corners.length; i += 2) {
      outline.point(
          'l', (corners[i] - corners[i - 2]) * radius, (corners[i + 1] - corners[i - 1]) * radius);
    }
    return outline.append("z").toString();
  }
}
