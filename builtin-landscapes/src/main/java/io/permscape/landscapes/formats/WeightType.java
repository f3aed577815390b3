package io.permscape.landscapes.formats;

import static io.permscape.landscapes.formats.Points.COSINE_STEPS;
import static io.permscape.landscapes.formats.Points.ROOT_STEPS;

import io.permscape.landscapes.problems.Edges;
import io.permscape.landscapes.problems.Scale;
import java.util.Optional;
import java.util.stream.IntStream;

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
  GEO,
  // Not of the library itself, but of solvers and of later collections.
  EXACT_2D,
  EXACT_3D,
  GEOM;

  // The library's optima rest on these very digits.
  private static final double LIBRARY_PI = 3.141592;
  private static final double LIBRARY_EARTH_RADIUS = 6378.388;

  /**
   * Where neighbours are about this close, rounding to whole numbers changes which tour is best.
   */
  private static final double COARSE = 3;

  int dimensions() {
    return name().endsWith("3D") ? 3 : 2;
  }

  boolean isExact() {
    return this == EXACT_2D || this == EXACT_3D;
  }

  /** Says why the coordinates do not suit this type, if they do not. */
  Optional<String> doubt(Points points) {
    int size = points.size();
    if (this == GEO || this == GEOM) {
      if (IntStream.range(0, size).anyMatch(city -> Math.abs(points.coordinate(city, 0)) > 90)) {
        return Optional.of(
            this
                + " takes a latitude first, but some are beyond 90 degrees; swap the columns, or use EUC_2D for a plane");
      }
      long overSixty =
          IntStream.range(0, 2 * size)
              .filter(k -> Math.abs(points.coordinate(k / 2, k % 2)) % 1 > 0.605)
              .count();
      return Optional.of(
              "GEO reads the digits after the point as minutes, but many are over 60; for decimal degrees, use GEOM")
          .filter(note -> this == GEO && 3 * overSixty > size);
    }
    double spacing =
        points.boundOnTour() / size / Math.sqrt(size) / (this == ATT ? Math.sqrt(10) : 1);
    boolean likeDegrees =
        spacing < 5 * COARSE
            && IntStream.range(0, size)
                .allMatch(
                    city ->
                        Math.abs(points.coordinate(city, 0)) <= 180
                            && Math.abs(points.coordinate(city, 1)) <= 180)
            && 2
                    * IntStream.range(0, size)
                        .filter(city -> points.coordinate(city, 0) % 1 != 0)
                        .count()
                > size;
    return Optional.of(
            this
                + " rounds every distance to a whole number, which is coarse for cities this close; use EXACT_2D, or GEOM if the coordinates are latitudes and longitudes")
        .filter(note -> !isExact() && (spacing < COARSE || likeDegrees));
  }

  Edges edges(Points points, Scale scale) {
    return switch (this) {
      case EUC_2D, EUC_3D -> points.edges(ROOT_STEPS, (a, b) -> nearest(points.euclidean(a, b)));
      case MAN_2D, MAN_3D -> points.edges(ROOT_STEPS, (a, b) -> nearest(points.manhattan(a, b)));
      case MAX_2D, MAX_3D -> points.edges(ROOT_STEPS, (a, b) -> nearest(points.maximum(a, b)));
      case CEIL_2D -> points.edges(ROOT_STEPS, (a, b) -> (long) Math.ceil(points.euclidean(a, b)));
      case ATT ->
          points.edges(
              ROOT_STEPS, (a, b) -> (long) Math.ceil(Math.sqrt(points.squared(a, b) / 10)));
      case GEO -> points.edges(4 * COSINE_STEPS, (a, b) -> geographical(points, a, b));
      case EXACT_2D, EXACT_3D -> points.straight(scale);
      case GEOM -> points.arcs(angle -> (long) (1000 * LIBRARY_EARTH_RADIUS * angle + 1));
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
