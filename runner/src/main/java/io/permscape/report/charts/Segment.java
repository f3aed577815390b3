package io.permscape.report.charts;

/** A straight line in a figure's pixels. */
record Segment(double x1, double y1, double x2, double y2) {
  boolean crosses(Segment other) {
    return side(other.x1, other.y1) * side(other.x2, other.y2) < 0
        && other.side(x1, y1) * other.side(x2, y2) < 0;
  }

  boolean crosses(Box box) {
    if (Math.max(x1, x2) <= box.left()
        || Math.min(x1, x2) >= box.right()
        || Math.max(y1, y2) <= box.top()
        || Math.min(y1, y2) >= box.bottom()) {
      return false;
    }
    // The line meets the box if it parts the ends of either diagonal.
    return side(box.left(), box.top()) * side(box.right(), box.bottom()) < 0
        || side(box.right(), box.top()) * side(box.left(), box.bottom()) < 0;
  }

  private double side(double x, double y) {
    return (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
  }
}
