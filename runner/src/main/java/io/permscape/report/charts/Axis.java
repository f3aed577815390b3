package io.permscape.report.charts;

import io.permscape.report.print.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Maps values to a share of a plot's side, and says where the ticks are. */
record Axis(Kind kind, double from, double to, List<Tick> ticks) {
  /** On a logarithmic axis, {@code from} and {@code to} are powers of ten. */
  enum Kind {
    LINEAR,
    LOGARITHMIC,
    CATEGORIES
  }

  /** A labelled value. */
  record Tick(double value, TextBlock label) {}

  private static final int[] ROUND_DIGITS = {1, 2, 5};

  /** Returns an axis over a range that is not constant, with at most so many round ticks. */
  static Axis linear(Range range, int mostTicks) {
    return new Axis(Kind.LINEAR, range.min(), range.max(), labelled(multiples(range, mostTicks)));
  }

  /** Returns an axis that reaches a little beyond a range of positive values. */
  static Axis logarithmic(Range range, int mostTicks) {
    double low = StrictMath.log10(range.min());
    double high = StrictMath.log10(range.max());
    double margin = high - low < 1e-9 ? 0.5 : (high - low) * 0.03;
    double from = Math.max(Double.MIN_VALUE, StrictMath.pow(10, low - margin));
    double to = Math.min(Double.MAX_VALUE, StrictMath.pow(10, high + margin));
    Range shown = new Range(from, to, range.whole());
    int stride = (int) Math.ceil((high - low + 1) / mostTicks);
    List<BigDecimal> values = powers(shown, 1, stride);
    if (values.size() < 3 && stride == 1 && mostTicks > 4) {
      values = powers(shown, ROUND_DIGITS.length, 1);
    }
    if (values.size() < 2) {
      values = multiples(shown, mostTicks);
    }
    return new Axis(Kind.LOGARITHMIC, low - margin, high + margin, labelled(values));
  }

  /** Returns an axis that gives each name so much room, with a tick in the middle of it. */
  static Axis categories(List<TextBlock> names, ToDoubleFunction<TextBlock> room) {
    List<Tick> ticks = new ArrayList<>();
    double used = 0;
    for (TextBlock name : names) {
      double own = room.applyAsDouble(name);
      ticks.add(new Tick(used + own / 2, name));
      used += own;
    }
    return new Axis(Kind.CATEGORIES, 0, used, ticks);
  }

  Axis reversed() {
    return new Axis(kind, to, from, ticks);
  }

  /** Returns 0 for a value at the start of the axis, and 1 for one at its end. */
  double share(double value) {
    double place = kind == Kind.LOGARITHMIC ? StrictMath.log10(value) : value;
    // Halves, because the difference of two finite numbers can overflow.
    return (place / 2 - from / 2) / (to / 2 - from / 2);
  }

  List<TextBlock> labels() {
    return ticks.stream().map(Tick::label).toList();
  }

  /** Tells whether the labels stand clear of each other along a level axis of this length. */
  boolean fits(double length) {
    for (int i = 1; i < ticks.size(); i++) {
      Tick left = ticks.get(i - 1);
      Tick right = ticks.get(i);
      double room = (share(right.value()) - share(left.value())) * length;
      if (room < (left.label().width() + right.label().width()) / 2 + 6) {
        return false;
      }
    }
    return true;
  }

  private static List<BigDecimal> powers(Range range, int digits, int stride) {
    List<BigDecimal> values = new ArrayList<>();
    int first = Math.floorDiv(Decimals.exponent(range.min()), stride) * stride;
    for (int power = first; power <= Decimals.exponent(range.max()); power += stride) {
      for (int i = 0; i < digits; i++) {
        BigDecimal value = BigDecimal.valueOf(ROUND_DIGITS[i], -power);
        if (value.doubleValue() >= range.min() && value.doubleValue() <= range.max()) {
          values.add(value);
        }
      }
    }
    return values;
  }

  /** Returns the multiples in the range of the finest round step that gives few enough. */
  private static List<BigDecimal> multiples(Range range, int most) {
    int finest = Decimals.exponent(range.max() / 2 - range.min() / 2) - 1;
    for (int power = range.whole() ? Math.max(0, finest) : finest; ; power++) {
      for (int digit : ROUND_DIGITS) {
        BigDecimal step = BigDecimal.valueOf(digit, -power);
        long first = new BigDecimal(range.min()).divide(step, 0, RoundingMode.CEILING).longValue();
        long last = new BigDecimal(range.max()).divide(step, 0, RoundingMode.FLOOR).longValue();
        if (last - first < most) {
          List<BigDecimal> values = new ArrayList<>();
          for (long multiple = first; multiple <= last; multiple++) {
            values.add(step.multiply(BigDecimal.valueOf(multiple)));
          }
          return values;
        }
      }
    }
  }

  private static List<Tick> labelled(List<BigDecimal> values) {
    double largest = 0;
    for (BigDecimal value : values) {
      largest = Math.max(largest, Math.abs(value.doubleValue()));
    }
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal value : values) {
      String text;
      if (value.signum() == 0) {
        text = "0";
      } else if (largest >= 1e10 || (value.scale() > 6 && value.scale() - value.precision() > 3)) {
        text = Decimals.scientific(value);
      } else {
        text = Decimals.withMinus(largest >= 1e4 ? grouped(value) : value.toPlainString());
      }
      ticks.add(new Tick(value.doubleValue(), TextBlock.line(text, TextBlock.NORMAL)));
    }
    return ticks;
  }

  private static String grouped(BigDecimal value) {
    StringBuilder digits = new StringBuilder(value.abs().toPlainString());
    int point = digits.indexOf(".");
    for (int i = (point < 0 ? digits.length() : point) - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return (value.signum() < 0 ? "-" : "") + digits;
  }
}
