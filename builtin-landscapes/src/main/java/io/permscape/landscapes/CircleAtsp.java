package io.permscape.landscapes;

import io.permscape.api.Extension;
import io.permscape.api.Param;

/**
 * The edge from i to j is Euclidean if i is less than j or if it closes the circle, and costs 2
 * otherwise. Its n optima are the rotations of the circle's order.
 */
@Extension(
    name = "circle-atsp",
    description = "A tour of cities on a unit circle, where every backward edge costs 2")
final class CircleAtsp extends Circle {
  CircleAtsp(
      @Param(description = "Number of cities", defaultValue = "20", min = 2, max = MOST_CITIES)
          int size) {
    super(size, false);
  }
}
