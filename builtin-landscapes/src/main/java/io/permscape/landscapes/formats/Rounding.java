package io.permscape.landscapes.formats;

import io.permscape.landscapes.problems.Scale;
import java.util.Locale;
import java.util.function.DoubleToLongFunction;

/** How a distance that is computed from coordinates becomes a whole number, if it does. */
public enum Rounding {
  NONE,
  NEAREST,
  UP,
  DOWN;

  /** Returns the function from a distance, which is not negative, to its units. */
  DoubleToLongFunction in(Scale scale) {
    long one = scale.units(1);
    return switch (this) {
      case NONE -> scale::units;
      case NEAREST -> distance -> ((long) (distance + 0.5)) * one;
      case UP -> distance -> (long) Math.ceil(distance) * one;
      case DOWN -> distance -> ((long) distance) * one;
    };
  }

  /** Returns its name in {@code --rounding}. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
