package io.permscape.landscapes.formats;

import static io.permscape.landscapes.formats.Points.COSINE_STEPS;
import static io.permscape.landscapes.formats.Points.ROOT_STEPS;

import io.permscape.landscapes.problems.Edges;

/** TSPLIB's values of EDGE_WEIGHT_TYPE that compute a distance, rounded as the library does. */
enum WeightType {
  EUC_2D,
  EUC_3D,
  MAN_2D,
  MAN_3D,
  MAX_2D,
  MAX_3D,
  CEIL_2D,
  ATT,
  GEO;

  // The library's optima rest on these very digits.
  private static final double LIBRARY_PI = 3.141592;
  private static final double LIBRARY_EARTH_RADIUS = 6378.388;

  int dimensions() {
    return name().endsWith("3D") ? 3 : 2;
  }

  Edges edges(Points points) {
    return switch (this) {
      case EUC_2D, EUC_3D -> points.edges(ROOT_STEPS, (a, b) -> nearest(points.euclidean(a, b)));
      case MAN_2D, MAN_3D -> points.edges(ROOT_STEPS, (a, b) -> nearest(points.manhattan(a, b)));
      case MAX_2D, MAX_3D -> points.edges(ROOT_STEPS, (a, b) -> nearest(points.maximum(a, b)));
      case CEIL_2D -> points.edges(ROOT_STEPS, (a, b) -> (long) Math.ceil(points.euclidean(a, b)));
      case ATT ->
          points.edges(
              ROOT_STEPS, (a, b) -> (long) Math.ceil(Math.sqrt(points.squared(a, b) / 10)));
      case GEO -> points.edges(4 * COSINE_STEPS, (a, b) -> geographical(points, a, b));
    };
  }

  private static long nearest(double distance) {
    return (long) (distance + 0.5);
  }

  private static long geographical(Points points, int a, int b) {
    double latitudeA = radians(points.coordinate(a, 0));
    double latitudeB = radians(points.coordinate(b, 0));
    double east =
        StrictMath.cos(radians(points.coordinate(a, 1)) - radians(points.coordinate(b, 1)));
    double north = StrictMath.cos(latitudeA - latitudeB);
    double mirrored = StrictMath.cos(latitudeA + latitudeB);
    double cosine = 0.5 * ((1 + east) * north - (1 - east) * mirrored);
    return (long) (LIBRARY_EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
  }

  /** The digits before the point are degrees, and those after it are minutes. */
  private static double radians(double coordinate) {
    double degrees = (double) (long) coordinate;
    return LIBRARY_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }
}
