package io.permscape.report.charts;

import io.permscape.report.print.FontWidths;
import io.permscape.report.print.Label;
import io.permscape.report.print.LineBreaks;
import java.util.List;

/** A label in a figure, broken into lines, with the room that it takes. */
record TextBlock(List<String> lines, double size, Label.Origin origin) {
  static final double SMALL = 10;
  static final double NORMAL = 12;
  static final double LARGE = 13;

  private static final double LINE_HEIGHT = 1.25;
  private static final double BOLD_WIDTH = 1.08;

  static TextBlock of(Label label, double size, double maxWidth) {
    double ems = maxWidth / (label.standsOut() ? size * BOLD_WIDTH : size);
    return new TextBlock(
        LineBreaks.wrap(label.text(), ems, ems, FontWidths::of), size, label.origin());
  }

  static TextBlock line(String text, double size) {
    return new TextBlock(List.of(text), size, Label.Origin.OTHER);
  }

  static double widest(List<TextBlock> blocks) {
    double widest = 0;
    for (TextBlock block : blocks) {
      widest = Math.max(widest, block.width());
    }
    return widest;
  }

  static double tallest(List<TextBlock> blocks) {
    double tallest = 0;
    for (TextBlock block : blocks) {
      tallest = Math.max(tallest, block.height());
    }
    return tallest;
  }

  boolean standsOut() {
    return origin == Label.Origin.PLUGIN;
  }

  double width(String line) {
    return FontWidths.of(line) * size * (standsOut() ? BOLD_WIDTH : 1);
  }

  double width() {
    double width = 0;
    for (String line : lines) {
      width = Math.max(width, width(line));
    }
    return width;
  }

  double lineHeight() {
    return size * LINE_HEIGHT;
  }

  double height() {
    return lines.size() * lineHeight();
  }
}
