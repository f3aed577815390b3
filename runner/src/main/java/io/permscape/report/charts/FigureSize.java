package io.permscape.report.charts;

/** The room for a figure. Each is laid out at two sizes, so that its text need never shrink. */
public record FigureSize(boolean wide, double width, double plotHeight, double labelWidth) {
  public static final FigureSize WIDE = new FigureSize(true, 720, 360, 230);
  public static final FigureSize NARROW = new FigureSize(false, 340, 280, 120);

  FigureSize narrowedBy(double pixels) {
    return new FigureSize(wide, width - pixels, plotHeight, labelWidth);
  }
}
