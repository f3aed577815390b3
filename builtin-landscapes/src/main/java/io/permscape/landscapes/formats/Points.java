package io.permscape.landscapes.formats;

import io.permscape.landscapes.problems.Edges;
import io.permscape.landscapes.problems.Places;
import java.util.function.DoubleToLongFunction;

/** Cities with two or three coordinates, and the distances between them. Immutable. */
final class Points {
  /** The rough number of elementary steps in a distance with a square root, and in a cosine. */
  static final double ROOT_STEPS = 4;

  static final double COSINE_STEPS = 30;

  /** No two places on the Earth are further apart, in kilometres. */
  static final double HALF_EQUATOR = 20_040;

  private static final double MEAN_EARTH_RADIUS = 6371.0088;

  /** A distance in whole units. */
  interface Distance {
    long between(int from, int to);
  }

  private final int dimensions;
  private final double[] coordinates;

  /** Takes the coordinates, city by city. */
  Points(int dimensions, double[] coordinates) {
    this.dimensions = dimensions;
    this.coordinates = coordinates;
  }

  int size() {
    return coordinates.length / dimensions;
  }

  double coordinate(int city, int axis) {
    return coordinates[city * dimensions + axis];
  }

  /** Returns the first two coordinates, to draw the cities by. */
  Places places(boolean degrees) {
    return new Places(city -> coordinate(city, 0), city -> coordinate(city, 1), degrees);
  }

  /** Returns a length that no tour passes, by any distance in the plane or in space. */
  double boundOnTour() {
    double longestEdge = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double low = coordinate(0, axis);
      double high = low;
      for (int city = 1; city < size(); city++) {
        low = Math.min(low, coordinate(city, axis));
        high = Math.max(high, coordinate(city, axis));
      }
      longestEdge += high - low;
    }
    return longestEdge * size();
  }

  private double gap(int from, int to, int axis) {
    return Math.abs(coordinate(from, axis) - coordinate(to, axis));
  }

  private double depth(int from, int to) {
    return dimensions == 2 ? 0 : gap(from, to, 2);
  }

  double squared(int from, int to) {
    double x = gap(from, to, 0);
    double y = gap(from, to, 1);
    double z = depth(from, to);
    return x * x + y * y + z * z;
  }

  double euclidean(int from, int to) {
    return Math.sqrt(squared(from, to));
  }

  double manhattan(int from, int to) {
    return gap(from, to, 0) + gap(from, to, 1) + depth(from, to);
  }

  double maximum(int from, int to) {
    return Math.max(Math.max(gap(from, to, 0), gap(from, to, 1)), depth(from, to));
  }

  /** Returns the edges along straight lines. */
  Edges straight(DoubleToLongFunction units) {
    return edges(ROOT_STEPS, (from, to) -> units.applyAsLong(euclidean(from, to)));
  }

  /**
   * Returns the edges along great circles in kilometres, for latitudes and longitudes in degrees.
   */
  Edges greatCircles(DoubleToLongFunction units) {
    return arcs(angle -> units.applyAsLong(MEAN_EARTH_RADIUS * angle));
  }

  /**
   * Returns edges whose length depends on the angle, in radians, between two places on a sphere.
   */
  Edges arcs(DoubleToLongFunction length) {
    double[] onSphere = new double[3 * size()];
    for (int city = 0; city < size(); city++) {
      double latitude = Math.toRadians(coordinate(city, 0));
      double longitude = Math.toRadians(coordinate(city, 1));
      onSphere[3 * city] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
      onSphere[3 * city + 1] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
      onSphere[3 * city + 2] = StrictMath.sin(latitude);
    }
    Points sphere = new Points(3, onSphere);
    return edges(
        ROOT_STEPS + COSINE_STEPS,
        (from, to) ->
            length.applyAsLong(2 * StrictMath.asin(Math.min(1, sphere.euclidean(from, to) / 2))));
  }

  /** Returns symmetric edges that are computed when they are needed, in so many steps each. */
  Edges edges(double steps, Distance distance) {
    return new Edges(size(), true) {
      @Override
      protected long between(int from, int to) {
        return distance.between(from, to);
      }

      @Override
      protected double effort() {
        return steps;
      }
    };
  }
}
