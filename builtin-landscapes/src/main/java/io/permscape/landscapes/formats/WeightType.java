package io.permscape.landscapes.formats;

import static io.permscape.landscapes.formats.Points.COSINE_STEPS;
import static io.permscape.landscapes.formats.Points.ROOT_STEPS;

import io.permscape.landscapes.problems.Edges;
import io.permscape.landscapes.problems.Scale;
import java.util.Optional;
import java.util.function.DoubleToLongFunction;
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

  /** Returns how the library rounds it. On the globe, it also adds 1. */
  Rounding rounding() {
    return switch (this) {
      case EUC_2D, EUC_3D, MAN_2D, MAN_3D, MAX_2D, MAX_3D -> Rounding.NEAREST;
      case CEIL_2D, ATT -> Rounding.UP;
      case GEO, GEOM -> Rounding.DOWN;
      case EXACT_2D, EXACT_3D -> Rounding.NONE;
    };
  }

  /** Returns a length that no tour passes. */
  double boundOnTour(Points points) {
    return switch (this) {
      case GEO -> Points.HALF_EQUATOR * points.size();
      case GEOM -> 1000 * Points.HALF_EQUATOR * points.size();
      default -> points.boundOnTour() + (rounding() == Rounding.NONE ? 0 : points.size());
    };
  }

  /** Says why the coordinates do not suit this type, if they do not. */
  Optional<String> doubt(Points points, boolean roundingIsChosen) {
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
                + " rounds every distance to a whole number, which is coarse for cities this close; give --rounding none, or use EXACT_2D, or GEOM if the coordinates are latitudes and longitudes")
        .filter(
            note ->
                !roundingIsChosen
                    && rounding() != Rounding.NONE
                    && (spacing < COARSE || likeDegrees));
  }

  /** Returns the distances, rounded as the user chose or else as the library does. */
  Edges edges(Points points, Optional<Rounding> chosen, Scale scale) {
    DoubleToLongFunction units = chosen.orElse(rounding()).in(scale);
    double added = chosen.isPresent() ? 0 : 1;
    return switch (this) {
      case EUC_2D, EUC_3D, CEIL_2D, EXACT_2D, EXACT_3D -> points.straight(units);
      case MAN_2D, MAN_3D ->
          points.edges(ROOT_STEPS, (a, b) -> units.applyAsLong(points.manhattan(a, b)));
      case MAX_2D, MAX_3D ->
          points.edges(ROOT_STEPS, (a, b) -> units.applyAsLong(points.maximum(a, b)));
      case ATT ->
          points.edges(
              ROOT_STEPS, (a, b) -> units.applyAsLong(Math.sqrt(points.squared(a, b) / 10)));
      case GEO ->
          points.edges(
              4 * COSINE_STEPS, (a, b) -> units.applyAsLong(geographical(points, a, b) + added));
      case GEOM ->
          points.arcs(angle -> units.applyAsLong(1000 * LIBRARY_EARTH_RADIUS * angle + added));
    };
  }

  private static double geographical(Points points, int a, int b) {
    double latitudeA = radians(points.coordinate(a, 0));
    double latitudeB = radians(points.coordinate(b, 0));
    double east =
        StrictMath.cos(radians(points.coordinate(a, 1)) - radians(points.coordinate(b, 1)));
    double north = StrictMath.cos(latitudeA - latitudeB);
    double mirrored = StrictMath.cos(latitudeA + latitudeB);
    double cosine = 0.5 * ((1 + east) * north - (1 - east) * mirrored);
    return LIBRARY_EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
  }

  /** The digits before the point are degrees, and those after it are minutes. */
  private static double radians(double coordinate) {
    double degrees = (double) (long) coordinate;
    return LIBRARY_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }
}
