package io.permscape.landscapes;

import io.permscape.api.Extension;
import io.permscape.api.Param;

/** The random tour whose edges have a cost of their own in each direction. */
@Extension(
    name = "random-atsp",
    description = "A closed tour over an asymmetric matrix of random costs from 1 to 1000")
final class RandomAtsp extends RandomTour {
  RandomAtsp(
      @Param(description = "Number of cities", defaultValue = "100", min = 2, max = MOST_CITIES)
          int size) {
    super(size, false);
  }
}
