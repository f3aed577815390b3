package io.permscape.api;

/**
 * One point, bar, cell, node or span of a {@link Figure}. It is immutable and safe for any thread.
 *
 * @param series the curve or group that gives it its colour, or a heat map's row; may be empty
 * @param label a point's or a node's name, a bar's category, a heat map's column or a span's row;
 *     may be empty
 * @param x a point's position, or a node's size
 * @param y the value
 * @param low the lower end of its interval, or {@code y} if it has none
 * @param high the upper end of its interval, or {@code y} if it has none
 */
public record Mark(String series, String label, double x, double y, double low, double high) {
  /** Refuses numbers that are not finite. */
  public Mark {
    if (!(Double.isFinite(x)
        && Double.isFinite(y)
        && Double.isFinite(low)
        && Double.isFinite(high))) {
      throw new IllegalArgumentException(
          "a mark takes finite numbers, but got %s, %s in %s to %s for %s %s"
              .formatted(x, y, low, high, series, label));
    }
  }

  /** Returns a point of a curve or a cloud. */
  public static Mark point(String series, double x, double y) {
    return new Mark(series, "", x, y, y, y);
  }

  /** Returns a point with a name beside it. */
  public static Mark point(String series, String label, double x, double y) {
    return new Mark(series, label, x, y, y, y);
  }

  /** Returns a bar, or one value of a box. Bars of one category stand side by side. */
  public static Mark bar(String series, String category, double value) {
    return point(series, category, 0, value);
  }

  /** Returns a cell of a heat map. */
  public static Mark cell(String row, String column, double value) {
    return point(row, column, 0, value);
  }

  /**
   * Returns a node of a network. The greater its size among the others, the larger it is drawn. One
   * with no series is grey.
   */
  public static Mark node(String series, String label, double size, double value) {
    return point(series, label, size, value);
  }

  /** Returns a span of a Gantt chart, such as a job on a machine. */
  public static Mark span(String series, String row, double start, double end) {
    return bar(series, row, start).within(start, end);
  }

  /** Returns this mark with an interval for its value. */
  public Mark within(double from, double to) {
    return new Mark(series, label, x, y, from, to);
  }
}
