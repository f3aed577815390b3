package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.assertRefused;
import static io.permscape.landscapes.Loading.hinted;
import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.loadAs;
import static io.permscape.landscapes.Loading.ownCost;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which people save a problem, and what is said where a form leaves a doubt. */
class TableFormsTest {
  /** An eighth of the globe: three quarters of a great circle. */
  private static final double OCTANT = 3 * 6371.0088 * Math.PI / 2;

  /** The corners of a rectangle of 3 by 4. */
  static Stream<String> points() {
    return Stream.of(
        ",0,1/0,1,1/1,4,1/2,4,5/3,1,5",
        "Unnamed: 0,0,1/0,1,1/1,4,1/2,4,5/3,1,5",
        "\"\",\"V1\",\"V2\"/\"1\",1,1/\"2\",4,1/\"3\",4,5/\"4\",1,5",
        "X,x,y/1,1,1/2,4,1/3,4,5/4,1,5",
        "V1 V2/1 1 1/2 4 1/3 4 5/4 1 5",
        "x y/A 1 1/B 4 1/C 4 5/D 1 5",
        "     [,1] [,2]/[1,]    1    1/[2,]    4    1/[3,]    4    5/[4,]    1    5",
        "0,1/1.0,1.0/4.0,1.0/4.0,5.0/1.0,5.0",
        "weight,posY,posX/9,1,1/8,1,4/7,5,4/6,5,1",
        "x,y,x_error,y_error/1,1,0,0/4,1,0,0/4,5,0,0/1,5,1,1",
        "NODE NO.   X   Y   DUE DATE/1  1  1  9/2  4  1  9/3  4  5  9/4  1  5  9",
        "town       x  y/New York   1  1/Rome       4  1/Oslo       4  5/Lima       1  5",
        "A 1,5 1/B 4,5 1,0/C 4,5 5/D 1,5 5",
        "4/1 1/4 1/4 5/1 5",
        "4/1 1 1/2 4 1/3 4 5/4 1 5/EOF",
        "n,x,y/A,1,1/B,4,1/C,4,5/D,1,5/Mean,2.5,3/Max,4,5",
        "n,x,y/A,1,1/B,4,1/C,4,5/D,1,5/,10,12",
        "n,x,y/A,1,1/B,4,1/C,4,5/Max,1,5",
        "x,1,4,4,1/y,1,1,5,5",
        "n,position/A,\"(1, 1)\"/B,\"(4, 1)\"/C,\"(4, 5)\"/D,\"(1, 5)\"",
        "WKT,n/POINT (1 1),A/POINT (4 1),B/POINT (4 5),C/POINT (1 5),D",
        "cities = [(1, 1), (4, 1),/  (4, 5), (1, 5)]",
        "(1, 1)/(4, 1)/(4, 5)/(1, 5)",
        "array([[1., 1.],/ [4., 1.],/ [4., 5.],/ [1., 5.]], dtype=float32)",
        "{'A': (1, 1), 'B': (4, 1), 'C': (4, 5), 'D': (1, 5)}",
        "{\"name\": \"box\", \"x\": [1, 4, 4, 1], \"y\": [1, 1, 5, 5]}",
        "{\"x\":{\"0\":1,\"1\":4,\"2\":4,\"3\":1},\"y\":{\"0\":1,\"1\":1,\"2\":5,\"3\":5}}",
        "{\"columns\":[\"y\",\"x\"],\"index\":[0,1,2,3],\"data\":[[1,1],[1,4],[5,4],[5,1]]}",
        "{\"x\":1,\"y\":1}/{\"y\":1,\"x\":4}/{\"x\":4,\"y\":5}/{\"x\":1,\"y\":5}",
        "{\"stops\":[{\"at\":{\"x\":1,\"y\":1}},{\"at\":{\"x\":4,\"y\":1}},{\"at\":{\"x\":4,\"y\":5}},{\"at\":{\"x\":1,\"y\":5}}]}",
        "DIMENSION: 4/EDGE_WEIGHT_TYPE: EXACT_2D/NODE_COORD_SECTION/1 .5 0/2 3.5 0/3 3.5 4/4 .5 4");
  }

  @ParameterizedTest
  @MethodSource("points")
  void pointsAreReadAsProgramsWriteThem(String text) {
    Landscape tour = load(lines(text));
    assertThat(tour.size()).isEqualTo(4);
    assertThat(ownCost(tour)).isEqualTo(14);
  }

  /** 45 degrees either side of the meridian on the equator, and the south pole. */
  static Stream<String> places() {
    return Stream.of(
        "pickupLongitude,pickupLatitude/-45,0/45,0/10,-90",
        "Ort;Breitengrad;L\u00e4ngengrad/A;0;-45,000/B;0;45/C;-90;10",
        "x,y,lat,lng/-45,0,0,-45/45,0,0,45/10,-90,-90,10",
        "lat,h,lon,h2/0,N,45,W/0,N,45,E/90,S,10,E",
        "A,0,N,45,W/B,0,N,45,E/C,90,S,10,E",
        "lat,lon/0N,45 W/0\u00b0 N,44\u00b0 59' 60\" E/S 90,10E",
        "A,0.0\u00b0N,45.0\u00b0W/B,0.0\u00b0N,45.0\u00b0E/C,90.0\u00b0S,10.0\u00b0E",
        "n;lon_lat/A;-45 0/B;45 0/C;10 -90",
        "n,gps/A,\"0.00, -45.00\"/B,\"0.00, 45.00\"/C,\"-90.00, 10.00\"",
        "{\"features\":[{\"geometry\":{\"coordinates\":[-45.00,0]}},{\"geometry\":{\"coordinates\":[45.00,0]}},{\"geometry\":{\"coordinates\":[10.00,-90]}}]}");
  }

  @ParameterizedTest
  @MethodSource("places")
  void degreesAreKnownByHeadingsAndHemispheres(String text) {
    assertThat(ownCost(load(lines(text)))).isCloseTo(OCTANT, within(1e-6));
  }

  /** The edges AB, AC, AD, BC, BD and CD cost 32, 4, 16, 8, 2 and 64. */
  static Stream<String> symmetricCosts() {
    return Stream.of(
        "-,32,4,16/32,-,8,2/4,8,-,64/16,2,64,-",
        "Inf 32 4 16/32 Inf 8 2/4 8 Inf 64/16 2 64 Inf",
        ",A,B,Saint C,D/A,0,32,4,16/B,32,0,8,2/St. C,4,8,0,64/D,16,2,64,0",
        ",D,B,C,Zurich/Z\u00fcrich,16,32,4,0/B,2,0,8,32/C,64,8,0,4/D,0,2,64,16",
        "4 6/0 1 32/0 2 4/0 3 16/1 2 8/1 3 2/2 3 64",
        "4/0 32 4 16 32 0 8 2/4 8 0 64 16 2 64 0",
        "0,1,2,3,4/1,0,32,4,16/2,32,0,8,2/3,4,8,0,64/4,16,2,64,0",
        ",7,3,9,5/7,0,32,4,16/3,32,0,8,2/9,4,8,0,64/5,16,2,64,0",
        "70,30,90,50/0,32,4,16/32,0,8,2/4,8,0,64/16,2,64,0",
        "1,A,0,32,4,16/2,B,32,0,8,2/3,C,4,8,0,64/4,D,16,2,64,0",
        ",X1st,B.b,D,C/1st,0,32,16,4/B b,32,0,2,8/C,4,8,64,0/D,16,2,0,64",
        ",A,B,C,D,Yht/A,0,32,4,16,52/B,32,0,8,2,42/C,4,8,0,64,76/D,16,2,64,0,82/Yht,52,42,76,82,252",
        "A;0;32;4;16/B;-;0;8;2/C;-;-;0;64/D;-;-;-;0",
        "0,0,0,0/32,0,0,0/4,8,0,0/16,2,64,0",
        "0 32 4 16/0 8 2/0 64/0",
        "32/4 8/16 2 64",
        "4/32 4 16/8 2/64",
        "   A B  C/B 32/C  4 8/D 16 2 64",
        ",A,B,C,D/A/B,32/C,4,8/D,16,2,64",
        "a,b,km/A,B,32/A,C,4/A,D,16/B,C,8/B,D,2/C,D,64",
        ",source,target,weight/0,A,B,32/1,A,C,4/2,A,D,16/3,B,C,8/4,B,D,2/5,C,D,64",
        "30 40 64/10 20 32/10 30 4/10 40 16/20 30 8/20 40 2",
        "[('A','B',32),('A','C',4),('A','D',16),('B','C',8),('B','D',2),('C','D',64)]",
        "D = [0 32 4 16; 32 0 8 2; 4 8 0 64; 16 2 64 0];",
        "[[ 0 32  4 16]/ [32  0  8  2]/ [ 4  8  0 64]/ [16  2 64  0]]",
        "int d[4][4] = {{0,32,4,16},{32,0,8,2},{4,8,0,64},{16,2,64,0}};",
        "{\"A\":{\"B\":32,\"C\":4,\"D\":16},\"B\":{\"A\":32,\"C\":8,\"D\":2},\"C\":{\"A\":4,\"B\":8,\"D\":64},\"D\":{\"A\":16,\"B\":2,\"C\":64}}",
        "{\"names\":[\"A\",\"B\",\"C\",\"D\"],\"km\":[[null,32,4,16],[32,null,8,2],[4,8,null,64],[16,2,64,null]]}");
  }

  @ParameterizedTest
  @MethodSource("symmetricCosts")
  void matricesTrianglesAndListsGiveTheSameCosts(String text) {
    Landscape tour = load(lines(text));
    assertThat(tour.size()).isEqualTo(4);
    assertThat(ownCost(tour)).isEqualTo(32 + 8 + 64 + 16);
    assertThat(tour.cost(Permutation.of(3, 1, 2, 0))).isEqualTo(2 + 8 + 4 + 16);
  }

  /** The jobs leave the first machine at 3, 4 and 8, and the second at 5, 10 and 11. */
  static Stream<String> flowShops() {
    return Stream.of(
        "M1,M2/3,2/1,5/4,1",
        "order;stage 1;stage 2;total/7;3;2;5/8;1;5;6/9;4;1;5",
        "Job,Cutting,Sewing,Due/a,3,2,9/b,1,5,9/c,4,1,9",
        "Machine,Job 1,Job 2,Job 3/1,3,1,4/2,2,5,1",
        "Job Machine 1 Machine 2/1 3 2/2 1 5/3 4 1",
        "J1 3 2/J2 1 5/J3 4 1",
        ",J1,J2,J3/Machine 1,3,1,4/Machine 2,2,5,1",
        "{\"processing_times\": [[3, 2], [1, 5], [4, 1]]}");
  }

  @ParameterizedTest
  @MethodSource("flowShops")
  void aTableOfJobsIsAFlowShop(String text) {
    assertThat(ownCost(load(lines(text)))).isEqualTo(11);
    assertThat(ownCost(loadAs("flow-shop", lines(text)))).isEqualTo(11);
  }

  /** The jobs end at 2, 5, 9 and 10, so they are 1, 0, 4 and 1 late. */
  static Stream<String> dueDates() {
    return Stream.of(
        "d_j,w_j,p_j/1,3,2/6,1,3/5,2,4/9,5,1",
        "Task;Duration (h);Due time;Penalty/a;2;1;3/b;3;6;1/c;4;5;2/d;1;9;5",
        "job,1,2,3,4/processing time,2,3,4,1/weight,3,1,2,5/due date,1,6,5,9",
        "{\"p\": [2, 3, 4, 1], \"w\": [3, 1, 2, 5], \"d\": [1, 6, 5, 9]}");
  }

  @ParameterizedTest
  @MethodSource("dueDates")
  void aTableOfDueDatesIsWeightedTardiness(String text) {
    assertThat(ownCost(load(lines(text)))).isEqualTo(3 + 8 + 5);
    assertThat(ownCost(loadAs("weighted-tardiness", lines(text)))).isEqualTo(3 + 8 + 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,1/3,1/3,5/0,5/0,2                        | 14    | --header yes          | 13.16227766
          0,1/3.0,1.0/3.0,5.0/0.0,5.0                | 12    | --header no           | 14
          0,1,2,3/1,0,20,30/2,20,0,40/3,30,40,0      | 90    | --header no           | 64
          A,0.5,0/B,0.5,1.5/C,0.5,0                  | 3     | --coordinates degrees | 333.5725
          x,y,lat,lon/0,0,0,1/3,4,0,2                | 10    | --coordinates degrees | 222.39016
          n,at/A,0.00 1.00/B,0.00 2.00               | 222.39016 | --coordinates plane | 2
          0,5,6/0,0,7/0,0,0                          | 18    | --symmetric no        | 12
          x;y/0;0/1,500;0                            | 3     | --decimal point       | 3000
          0 900/1.200 0                              | 2100  | --decimal point       | 901.2
          0,1,5/0,2,6/1,2,7/1,0,5/2,0,6/2,1,7                  | 18    | --columns x=1,y=2     | 8
          3 1 4 1/2 5 1 1/1 1 1 1                    | 34    | --format flow-shop    | 13
          3/0 1 2/3 0 4/5 6 0                        | 7     | --format csv          | 10
          3/99 1 2/3 99 4/5 6 99                     | 10    | --format lolib        | 7
          part,saw,drill/a,3,0/b,0,4/c,0,0           | 12    | --format flow-shop    | 7
          """)
  void aLikelyReadingHasANoteWithTheFlagThatGivesTheOther(
      String text, double likely, String flag, double other) {
    Landscape guessed = load(lines(text));
    assertThat(ownCost(guessed)).isCloseTo(likely, within(1e-3));
    assertThat(guessed.notes()).anyMatch(note -> note.contains(flag));
    Landscape settled = hinted(lines(text), Optional.empty(), flag);
    assertThat(ownCost(settled)).isCloseTo(other, within(1e-3));
    assertThat(settled.notes()).noneMatch(note -> note.contains(flag));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,km,h/A,B,1,5/B,C,2,6/C,A,3,7               | --columns cost=3 | --columns h              | 18
          {"km": [[0,1],[2,0]], "h": [[0,5],[6,0]]}          | --columns NAME   | --columns h              | 11
          a_lat,a_lon,b_lat,b_lon/0,0,0,0/0,0,0,1            | --columns lat=1  | --columns b_lat,b_lon    | 222.39016
          n,a,b,c/A,0,0,9/B,3,4,1/C,0,0,2/D,0,0,9            | --columns 2,3,4  | --columns y=a,x=3        | 10
          x;y/0;0/1.500;0                                    | --decimal point  | --decimal comma          | 3000
          part,saw,drill,pack/a,1,2,3/b,4,5,6/c,7,8,9        | --format flow-shop | --format flow-shop     | 29
          a,b,c,e/2,3,1,0/3,1,6,0/4,2,5,0                    | --columns        | --columns time=a,weight=b,due=c | 11
          2//0 1/1 0                                         | --format         | --format csv             | 2
          """)
  void equallyLikelyReadingsAreRefusedUntilAFlagSettlesThem(
      String text, String named, String flag, double cost) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> load(lines(text)))
        .withMessageContaining(named);
    assertThat(ownCost(hinted(lines(text), Optional.empty(), flag))).isCloseTo(cost, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,-1,2/3,0,4/5,6,0                                 | are negative
          5 3/1 2/2 3/4 5                                    | this is a graph
          0,0,2/3,0,4/5,6,0                                  | are 0
          x,y,service_time/0,0,1/3,4,1                       | no account of "service_time"
          job,time,due/a,1,2/b,3,1                           | every job has weight 1
          from,to,km/A,B,1/B,A,2/B,C,3/C,A,4                 | one way only
          n,x,y/A,1,1/B,4,1/C,4,5/D,1,5/Yht,10,12            | if it is a total
          {"depot":[0,0],"stops":[[1,1],[2,2],[3,5]]}        | "depot" is ignored
          DIMENSION: 2/EDGE_WEIGHT_TYPE: CEIL_2D/NODE_COORD_SECTION/1 0 0/2 .1 .2   | rounds every distance
          DIMENSION: 2/EDGE_WEIGHT_TYPE: GEO/NODE_COORD_SECTION/1 59.91 10.75/2 1 2 | use GEOM
          """)
  void whatMayNotBeMeantIsNoted(String text, String note) {
    assertThat(load(lines(text)).notes()).anyMatch(one -> one.contains(note));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n,a,b/A,-,null/B,1,1/C,2,5                         | 2 | "-"
          A,NaN,NaN/B,1,1/C,2,5/D,3,3                        | 1 | "NaN"
          from,to,km/A,B,far/B,C,2/C,A,3/B,A,1               | 2 | "far"
          a,b,km/A,B,far/A,C,2/B,C,3/B,A,1/C,A,2/C,B,3       | 2 | "far"
          CUST NO. X Y/1 0 0/2 3 4/3 5 5/4 1 1               | 1 | header has 4 words
          from,to,km/A,B,1/B,C,2/C,D,3                       | 4 | no edge from "A" to "C"
          from,to,km/A,B,1/A,B,2                             | 3 | another cost
          from,to/A,B/B,C                                    | 2 | no column of costs
          job,machine,time/1,1,5/1,2,6/2,2,3/2,1,4           | 2 | job shop
          Job,M1,M2/a,1,2/b,-3,4                             | 3 | negative time
          Job,M1,M2/a,1,2/b,3                                | 3 | cell 3 is empty
          [[0, 1],/[2, 0                                     | 2 | no partner
          TYPE: VRPTW/DIMENSION: 2                           | 1 | vehicle routing
          %%MatrixMarket matrix array real general/2 2/1/2/3/4 | 1 | Matrix Market
          5 3/1 2 9/2 3 9/4 5 9                              | 1 | holds a graph
          ,Aa,Bb,C,D/B,1,0,2,3/A,0,4,5,6/C,7,8,0,9/D,1,2,3,0 | 2 | name the rows and columns alike
          c a graph/p edge 3 2/e 1 2/e 2 3                   | 1 | DIMACS
          """)
  void whatCannotBeAccountedForIsRefusedByName(String text, int line, String cause) {
    assertRefused(lines(text), line, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"inf", "-", "NA", "M"})
  void aFirstRowThatCountsIsNoHeaderBesideSuchADiagonal(String mark) {
    assertThat(ownCost(load(lines("?,1,2,3/1,?,4,5/2,4,?,6/3,5,6,?".replace("?", mark)))))
        .isEqualTo(14);
    assertThat(ownCost(load(lines("?,1,2/3,?,4/5,6,?".replace("?", mark))))).isEqualTo(10);
  }

  @Test
  void theAccountCoversEveryRowAndColumn() {
    String text = "Survey/id,town,people,x,y/7,A,5,0,0/3,B,9,3,4/,Total,14,3,4";
    assertThat(load(lines(text)).whatWasRead())
        .containsEntry("file", "in")
        .containsEntry("format", "csv")
        .containsEntry("problem", "round trip along straight lines")
        .containsEntry("header", "line 2")
        .containsEntry("columns used", "\"id\" as ids; \"town\" as names; \"x\" as x; \"y\" as y")
        .containsEntry("columns ignored", "\"people\"")
        .containsEntry(
            "rows left out", "line 1, \"Survey\" (a title); line 5, \"Total 14 3 4\" (a summary)");
  }

  @Test
  void aHintThatDoesNotFitIsPointedOut() {
    assertThat(hinted(Sample.TSPLIB_POINTS.text, Optional.empty(), "--header yes").notes())
        .containsExactly("in: the format tsplib has no use for header");
    assertRefused(
        () -> hinted(Sample.CSV_POINTS.text, Optional.empty(), "--columns x=east"),
        "in:1",
        "there is no column \"east\"");
  }
}
