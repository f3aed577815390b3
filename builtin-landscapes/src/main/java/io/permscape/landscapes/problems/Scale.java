package io.permscape.landscapes.problems;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Decimal fixed point: costs are added as whole units, and divided once. So 0.1 + 0.2 is 0.3, and a
 * cost that is fed back for edit after edit never drifts.
 *
 * @param decimals how many decimal places a unit has, from 0 to 22
 * @param unitsPerOne ten to that power
 */
public record Scale(int decimals, double unitsPerOne) {
  /** For whole costs. */
  public static final Scale WHOLE = new Scale(0, 1);

  /** The greatest whole cost that a double holds along with all smaller ones. */
  private static final double LARGEST_COST = 0x1p53;

  // Below this many units, dividing by a power of ten and multiplying again rounds back exactly.
  private static final double MOST_UNITS = 0x1p50;
  private static final int LARGEST_EXACT_POWER = 22;

  /** Returns the scale with that many decimals. */
  public static Scale of(int decimals) {
    return decimals == 0 ? WHOLE : of(decimals - 1).finer();
  }

  /** Returns the scale with the most decimals that is exact for costs up to a bound. */
  public static Scale finest(double bound) {
    Scale scale = WHOLE;
    while (scale.decimals < LARGEST_EXACT_POWER && scale.finer().holds(bound)) {
      scale = scale.finer();
    }
    return scale;
  }

  /** Returns the scale with one more decimal. */
  public Scale finer() {
    return new Scale(decimals + 1, unitsPerOne * 10);
  }

  /** Returns the scale of the product of a number on this scale and one on another. */
  public Scale times(Scale other) {
    return new Scale(decimals + other.decimals, unitsPerOne * other.unitsPerOne);
  }

  /** Tells whether every cost up to a bound survives the trip from units and back. */
  public boolean holds(double bound) {
    return decimals == 0
        ? bound < LARGEST_COST
        : decimals <= LARGEST_EXACT_POWER && bound * unitsPerOne < MOST_UNITS;
  }

  /** Returns the nearest number of units. */
  public long units(double value) {
    return (long) Math.rint(value * unitsPerOne);
  }

  /** Returns the value of a number of units. */
  public double value(long units) {
    return decimals == 0 ? (double) units : units / unitsPerOne;
  }

  /** Returns the value of a number of units as a table's cell, which is whole on a whole scale. */
  Object cell(long units) {
    return decimals == 0 ? (Object) units : (Object) value(units);
  }

  /** Returns a number of units as a message shows it, to six decimals at most. */
  public String show(long units) {
    return BigDecimal.valueOf(units, decimals)
        .setScale(6, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns a cost changed by a number of units. */
  double plus(double cost, long change) {
    return decimals == 0 ? cost + (double) change : value(units(cost) + change);
  }
}
