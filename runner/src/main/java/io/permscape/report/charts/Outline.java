package io.permscape.report.charts;

/** The data of an SVG path, to a tenth of a pixel. */
final class Outline {
  private final StringBuilder data = new StringBuilder();

  Outline move(double x, double y) {
    return point('M', x, y);
  }

  Outline line(double x, double y) {
    return point('L', x, y);
  }

  Outline segment(double x1, double y1, double x2, double y2) {
    return move(x1, y1).line(x2, y2);
  }

  /** Adds path commands as they are. */
  Outline append(String commands) {
    data.append(commands);
    return this;
  }

  Outline point(char command, double x, double y) {
    data.append(command).append(number(x)).append(' ').append(number(y));
    return this;
  }

  boolean isEmpty() {
    return data.isEmpty();
  }

  @Override
  public String toString() {
    return data.toString();
  }

  static String number(double value) {
    long tenths = Math.round(value * 10);
    StringBuilder digits = new StringBuilder(tenths < 0 ? "-" : "").append(Math.abs(tenths) / 10);
    return (tenths % 10 == 0 ? digits : digits.append('.').append(Math.abs(tenths) % 10))
        .toString();
  }
}
