package io.permscape.report.charts;

/** A rectangle in a figure's pixels; y grows downwards. */
record Box(double left, double top, double width, double height) {
  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }

  Box grown(double margin) {
    return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  boolean overlaps(Box other) {
    return left < other.left + other.width
        && other.left < left + width
        && top < other.top + other.height
        && other.top < top + height;
  }

  boolean contains(Box other) {
    return left <= other.left
        && other.right() <= right()
        && top <= other.top
        && other.bottom() <= bottom();
  }
}
