package io.permscape.report.charts;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import java.util.List;

/** The span of some values, and whether they are all whole numbers. */
record Range(double min, double max, boolean whole) {
  private static final Range NONE =
      new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, true);

  static Range ofX(List<Mark> marks) {
    Range range = NONE;
    for (Mark mark : marks) {
      range = range.with(mark.x());
    }
    return range;
  }

  /** Returns the span of the values with their intervals. */
  static Range ofY(List<Mark> marks) {
    Range range = NONE;
    for (Mark mark : marks) {
      range = range.with(mark.y()).with(mark.low()).with(mark.high());
    }
    return range;
  }

  /** Returns the span of a figure's values and of its level lines. */
  static Range ofY(Figure figure) {
    Range range = ofY(figure.marks());
    for (Figure.Line line : figure.lines()) {
      range = line.slope() == 0 ? range.with(line.intercept()) : range;
    }
    return range;
  }

  Range with(double value) {
    boolean stillWhole = whole && value == Math.rint(value);
    return value >= min && value <= max && stillWhole == whole
        ? this
        : new Range(Math.min(min, value), Math.max(max, value), stillWhole);
  }

  double magnitude() {
    return Math.max(Math.abs(min), Math.abs(max));
  }

  /** Tells whether the values differ by no more than rounding errors. */
  boolean isConstant() {
    return max - min <= Math.max(1e-13 * magnitude(), 1e-300);
  }

  /** Returns this range with a share of its length added at each end; a constant gets a length. */
  Range padded(double share) {
    double margin = max * share - min * share;
    if (isConstant()) {
      margin = Math.max(whole || magnitude() < 1e-290 ? 1.2 : 0, magnitude() / 8);
    }
    double from = Math.max(-Double.MAX_VALUE, min - margin);
    double to = Math.min(Double.MAX_VALUE, max + margin);
    return new Range(from, to, whole);
  }
}
