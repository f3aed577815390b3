package io.permscape.report;

/** The room for a figure. Each is laid out at two sizes, so that its text need never shrink. */
record Layout(boolean wide, double width, double plotHeight, double labelWidth) {
  static final Layout WIDE = new Layout(true, 720, 360, 230);
  static final Layout NARROW = new Layout(false, 340, 280, 120);

  Layout narrowedBy(double pixels) {
    return new Layout(wide, width - pixels, plotHeight, labelWidth);
  }
}
