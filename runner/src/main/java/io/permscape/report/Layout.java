package io.permscape.report;

/** The two sizes at which a figure is laid out, so that its text need never shrink. */
enum Layout {
  WIDE(720, 360, 230),
  NARROW(340, 280, 120);

  final double width;
  final double plotHeight;
  final double labelWidth;

  Layout(double width, double plotHeight, double labelWidth) {
    this.width = width;
    this.plotHeight = plotHeight;
    this.labelWidth = labelWidth;
  }
}
