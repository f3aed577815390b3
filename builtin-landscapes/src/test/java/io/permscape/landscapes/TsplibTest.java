package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.assertRefused;
import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.ownCost;
import static io.permscape.landscapes.Loading.solved;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest {
  private static String points(String type, int size, String cities) {
    return lines(
        "TYPE: TSP/DIMENSION: %s/EDGE_WEIGHT_TYPE: %s/NODE_COORD_SECTION/%s"
            .formatted(size, type, cities));
  }

  // The edges 12, 13, 14, 23, 24 and 34 cost 1, 2, 4, 8, 16 and 32.
  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 1 2 4 1 0 8 16 2 8 0 32 4 16 32 0",
    "UPPER_ROW, 1 2 4 8 16 32",
    "LOWER_ROW, 1 2 8 4 16 32",
    "UPPER_DIAG_ROW, 0 1 2 4 0 8 16 0 32 0",
    "LOWER_DIAG_ROW, 0 1 0 2 8 0 4 16 32 0",
    "UPPER_COL, 1 2 8 4 16 32",
    "LOWER_COL, 1 2 4 8 16 32",
    "UPPER_DIAG_COL, 0 1 0 2 8 0 4 16 32 0",
    "LOWER_DIAG_COL, 0 1 2 4 0 8 16 0 32 0"
  })
  void everyLayoutGivesTheSameMatrix(String layout, String numbers) {
    Landscape tsp =
        load(
            lines(
                "DIMENSION: 4/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: %s/EDGE_WEIGHT_SECTION/%s"
                    .formatted(layout, numbers)));
    assertThat(tsp.cost(Permutation.of(0, 1, 2, 3))).isEqualTo(1 + 8 + 32 + 4);
    assertThat(tsp.cost(Permutation.of(0, 1, 3, 2))).isEqualTo(1 + 16 + 32 + 2);
    assertThat(tsp.symmetries()).containsExactly(Symmetry.ROTATION, Symmetry.REVERSAL);
  }

  // A degree of the equator is 6378.388 * 3.141592 / 180 = 111.32 km, and -0.30 is half of one.
  // GEOM has decimal degrees and metres: 6378388 * pi / 360 = 55661.9, and * pi / 2 = 10019148.4.
  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 1.5 2, 3",
    "EUC_2D, 0 0, 1 1, 1",
    "EUC_3D, 0 0 0, 2 3 6, 7",
    "MAN_2D, 0 0, 1.3 -2.3, 4",
    "MAN_3D, 0 0 0, 1 2 -3, 6",
    "MAX_2D, 0 0, 1 -2.6, 3",
    "MAX_3D, 0 0 0, 1 2 5, 5",
    "CEIL_2D, 0 0, 1 1, 2",
    "CEIL_2D, 0 0, 3 4, 5",
    "ATT, 0 0, 30 10, 10",
    "ATT, 0 0, 30 11, 11",
    "GEO, 0 0, 0 1, 112",
    "GEO, 0 0, 0 -0.30, 56",
    "GEO, 0 0, 0 0.54, 101",
    "GEOM, 0 0, 0 0.5, 55662",
    "GEOM, 90 0, 0 17, 10019149"
  })
  void everyWeightTypeRoundsAsTheLibraryDoes(String type, String first, String second, int edge) {
    assertThat(ownCost(load(points(type, 2, "1 " + first + "/2 " + second)))).isEqualTo(2 * edge);
  }

  @Test
  void fixedEdgesAreNotAppliedAndTheUserIsTold() {
    Landscape tsp =
        load(Sample.TSPLIB_POINTS.text.replace("NODE_C", "FIXED_EDGES_SECTION\n1 3\n-1\nNODE_C"));
    assertThat(ownCost(tsp)).isEqualTo(14);
    assertThat(tsp.notes())
        .singleElement()
        .asString()
        .contains("FIXED_EDGES_SECTION is not applied");
  }

  @Test
  void aTourFindsCitiesThatAreListedOutOfOrder() {
    Landscape tsp =
        solved(points("EUC_2D", 4, "1 0 0/3 3 4/2 3 0/4 0 4"), "TOUR_SECTION\n1 2 3 4 -1");
    assertThat(ownCost(tsp)).isEqualTo(18);
    assertThat(tsp.cost(tsp.optima().get(0))).isEqualTo(14);
  }

  @Test
  void theLibrarysLargestSizeNeedsNoMatrix() {
    int size = 85_900;
    String line =
        IntStream.rangeClosed(1, size).mapToObj(i -> i + " " + 7 * i + " 0").collect(joining("/"));
    assertThat(ownCost(load(points("CEIL_2D", size, line)))).isEqualTo(2 * 7 * (size - 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EUC_2D | 3          | 1 0 0/2 1 1           | 6 | ends after 2 of the 3 cities
          EUC_2D | 3          | 1 0 0/2 1 1/EOF       | 7 | "EOF" comes after 2 of the 3 cities
          EUC_2D | 3          | 1 0 0/2 1/3 2 2       | 6 | needs its number and 2 coordinates
          EUC_2D | 2          | 1 0 0/2 1 1/3 2 2     | 7 | too many cities
          EUC_2D | 2          | 1 0 0/2 NaN 1         | 6 | "NaN" in NODE_COORD_SECTION is not a number
          EUC_2D | 2          | 1 0 0/2 1,5 1         | 6 | write decimals with a point
          EUC_2D | 2          | 1 0 0/1 1 1           | 6 | city 1 is also on line 5
          EUC_2D | 2          | 1 0 0/2 1e300 1       | 2 | could pass 2^53
          EUC_2D | 2          | 1 0 0/2 1 1/DIMENSION: 3 | 7 | another value on line 2
          EUC_2D | 2000000000 | 1 0 0                 | 2 | is 2000000000, but must be a whole number from 2 to 2000000
          XRAY1  | 2          | 1 0 0/2 1 1           | 3 | "XRAY1" is not supported
          """)
  void damagedCoordinatesAreRefusedAtTheirLine(
      String type, int size, String cities, int line, String cause) {
    assertRefused(points(type, size, cities), line, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "ATSP, HCP, 1, \"HCP\" is not supported",
    "ATSP, TOUR, 1, give it as the solution",
    "DIMENSION: 3, DIMENSION: 4, 9, after 9 of the 16 numbers",
    "DIMENSION: 3, DIMENSION: 2, 7, too many numbers",
    "DIMENSION: 3, DIMENSION: three, 2, not a number",
    "DIMENSION: 3, DIMENSION: 5001, 2, from 2 to 5000",
    "DIMENSION: 3, '', 12, without DIMENSION",
    "FULL_MATRIX, SPIRAL, 4, \"SPIRAL\" is not supported"
  })
  void aDamagedMatrixIsRefusedAtItsLine(String old, String typed, int line, String cause) {
    assertRefused(Sample.TSPLIB_MATRIX.text.replace(old, typed), line, cause);
  }
}
