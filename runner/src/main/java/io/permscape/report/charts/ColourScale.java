package io.permscape.report.charts;

import io.permscape.report.charts.Canvas.Align;
import io.permscape.report.print.Label;
import java.util.HexFormat;
import java.util.List;

/** Shades values from white at zero to blue above and orange below, darker with their size. */
final class ColourScale {
  private static final int[] POSITIVE = {0xfafafa, 0xc3dcee, 0x6badd6, 0x2673b2, 0x0a3670};
  private static final int[] NEGATIVE = {0xfafafa, 0xfddcb2, 0xf5a04c, 0xc05a0a, 0x6e2c05};
  private static final double DARK_FROM = 0.68;
  private static final int KEY_STEPS = 40;
  private static final double KEY_HEIGHT = 10;

  private final Range range;
  private final boolean capped;

  /** A few values far beyond the rest take the darkest shade, or they would bleach all others. */
  ColourScale(List<Double> values) {
    double[] sizes = values.stream().mapToDouble(Math::abs).sorted().toArray();
    double usual = sizes[(int) Math.ceil(0.95 * sizes.length) - 1];
    double largest = sizes[sizes.length - 1];
    capped = usual > largest / 1000 && usual < largest / 2;
    double limit = capped ? usual : largest;
    Range shaded = new Range(0, 0, true);
    for (double value : values) {
      shaded = shaded.with(Math.max(-limit, Math.min(limit, value)));
    }
    range = shaded.isConstant() ? new Range(0, 1, true) : shaded;
  }

  String fill(double value) {
    int[] stops = value < 0 ? NEGATIVE : POSITIVE;
    double place = strength(value) * (stops.length - 1);
    int stop = Math.min(stops.length - 2, (int) place);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (stops[stop] >> shift) & 0xff;
      int to = (stops[stop + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (to - from) * (place - stop)) << shift;
    }
    return "#".concat(HexFormat.of().toHexDigits(rgb, 6));
  }

  /** Returns the colour of text that can be read on a value's fill. */
  String ink(double value) {
    return strength(value) < DARK_FROM ? Canvas.INK : Canvas.PAPER;
  }

  private double strength(double value) {
    return Math.min(1, Math.abs(value) / range.magnitude());
  }

  /** Draws the key below all else, with room for its labels within the given span. */
  void drawKey(Canvas canvas, double left, double width, Label title) {
    int ticks = Plot.MOST_TICKS;
    Axis axis;
    double inset;
    do {
      axis = Axis.linear(range, ticks--);
      inset = TextBlock.widest(axis.labels()) / 2;
    } while (ticks > 0 && !axis.fits(width - 2 * inset));
    Box key = new Box(left + inset, canvas.bottom() + 14, width - 2 * inset, KEY_HEIGHT);
    for (int i = 0; i < KEY_STEPS; i++) {
      double share = (i + 0.5) / KEY_STEPS;
      double start = key.width() * i / KEY_STEPS;
      // Each step runs on under the next ones, so that no seam shows.
      canvas.rectangle(
          new Box(key.left() + start, key.top(), key.width() - start, KEY_HEIGHT),
          fill(range.min() * (1 - share) + range.max() * share));
    }
    canvas.rectangle(key, "none", "stroke", "#555555", "stroke-width", "0.6");
    Outline marks = new Outline();
    for (Axis.Tick tick : axis.ticks()) {
      double x = key.left() + axis.share(tick.value()) * key.width();
      marks.segment(x, key.bottom(), x, key.bottom() + 3);
      canvas.text(tick.label(), x, key.bottom() + 4, Align.MIDDLE);
    }
    canvas.stroke(marks, "#555555", 0.6);
    TextBlock name = TextBlock.of(title, TextBlock.LARGE, width);
    canvas.text(name, left + width / 2, canvas.bottom() + 2, Align.MIDDLE);
    if (capped) {
      TextBlock note =
          TextBlock.line("Values beyond the key take its darkest shade.", TextBlock.SMALL);
      canvas.text(note, left + width / 2, canvas.bottom() + 2, Align.MIDDLE);
    }
  }
}
