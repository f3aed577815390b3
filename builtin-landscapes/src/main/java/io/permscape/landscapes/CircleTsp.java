package io.permscape.landscapes;

import io.permscape.api.Extension;
import io.permscape.api.Param;

/** The Euclidean tour. Its 2n optima are the rotations of the circle's order and of its reverse. */
@Extension(
    name = "circle-tsp",
    description = "Length of a closed tour of cities evenly spaced on a unit circle")
final class CircleTsp extends Circle {
  CircleTsp(
      @Param(description = "Number of cities", defaultValue = "20", min = 2, max = MOST_CITIES)
          int size) {
    super(size, true);
  }
}
