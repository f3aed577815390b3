package io.permscape.analyses.search;

import java.util.OptionalDouble;

/** A value, and half the width of its 95% interval if it has one. */
record Estimate(double value, OptionalDouble margin) {
  OptionalDouble low() {
    return shifted(-1);
  }

  OptionalDouble high() {
    return shifted(1);
  }

  private OptionalDouble shifted(int side) {
    return margin.stream().map(m -> value + side * m).filter(Double::isFinite).findAny();
  }
}
