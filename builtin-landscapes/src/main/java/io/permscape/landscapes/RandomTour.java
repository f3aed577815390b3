package io.permscape.landscapes;

import io.permscape.api.Landscape;
import io.permscape.landscapes.problems.NarrowEdges;
import io.permscape.landscapes.problems.Scale;
import io.permscape.landscapes.problems.Tour;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Tours whose edges cost independent whole numbers, uniform from 1 to 1000. */
abstract class RandomTour extends Family {
  /** Each running task draws a matrix of its own, which takes 50 MB at this size. */
  static final int MOST_CITIES = 5000;

  private static final short DEAREST_EDGE = 1000;

  private final boolean symmetric;

  RandomTour(int size, boolean symmetric) {
    super(size);
    this.symmetric = symmetric;
  }

  @Override
  public final Landscape instance(RandomGenerator random) {
    return new Tour(
        NarrowEdges.random(size(), symmetric, DEAREST_EDGE, random), Scale.WHOLE, Optional.empty());
  }
}
