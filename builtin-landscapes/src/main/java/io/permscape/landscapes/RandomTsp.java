package io.permscape.landscapes;

import io.permscape.api.Extension;
import io.permscape.api.Param;

/** The random tour whose edges cost the same both ways. */
@Extension(
    name = "random-tsp",
    description = "A closed tour over a symmetric matrix of random costs from 1 to 1000")
final class RandomTsp extends RandomTour {
  RandomTsp(
      @Param(description = "Number of cities", defaultValue = "100", min = 2, max = MOST_CITIES)
          int size) {
    super(size, true);
  }
}
