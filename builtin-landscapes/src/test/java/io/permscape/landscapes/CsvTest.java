package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.assertRefused;
import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.ownCost;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Landscape;
import io.permscape.api.Symmetry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0/1.5,0/1.5,2/0,2",
        "0 0/1.5 0/1.5 2/0 2",
        "A\t0\t0/B b\t1,5\t0/C\t1,5\t2/D\t0\t2",
        "A;0;0/B;1,500;0/C;1,500;2/D;0;2",
        "A,0,0/B,\"1,5\",0/C,\"1,5\",2/D,0,2",
        "1,0,0/2,1.5,0/3,1.5,2/4,0,2",
        "7,A,0,0/3,B,1.5,0/9,C,1.5,2/1,D,0,2",
        "#1,0,0/#2,1.5,0/#3,1.5,2/#4,0,2",
        "0,0,A/1.5,0,B/1.5,2,C/0,2,D",
        "4/0,0/1.5,0/1.5,2/0,2",
        "```csv/town,x,y/,km,km/A,0,0/B,1.5,0/C,1.5,2/D,0,2/```",
        "| x | y |/|---|--:|/|0|0|/|1.5|0|/|1.5|2|/|0|2|",
        "# x,y/0,0/1.5,0/1.5,2/0,2",
        "Ort;Ost;Nord/A;0;0/B;1,5;0/C;1,5;2/D;0;2",
        "sep=;/Y (km);people;X_coord/0;50;0/0;70;1,5/2;;1,5/2;9;0",
        "Towns of 2024,,/,,,/,name,x,y/,A,0,0/,,,/,B, 1.5 ,0/,name,x,y/,C,1.5,2/,D,0,2/,Total,3,4",
        "x;y/1.000;0/1.001,5;0/1.001,5;2/1 000;2",
        "x,y/\"1,000\",0/\"1,001.5\",0/1001.5,2/1000,2",
        "x,y,z/0,0,0/0,0,\u22121.5/0,2,-1.5/0,2,0",
      })
  void pointsAreReadWithOrWithoutNamesAndHeadings(String table) {
    Landscape tsp = load(lines(table));
    assertThat(tsp.size()).isEqualTo(4);
    assertThat(ownCost(tsp)).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,20/30,0,2/4,50,0",
        "A,B,C/0,1,20/30,0,2/4,50,0",
        "A,0,1,20/B,30,0,2/C,4,50,0",
        "A,B,C/A,0,1,20/B,30,0,2/C,4,50,0",
        "from,x,y,z/x,0,1,20/y,30,0,2/z,4,50,0",
        ",C,A,B/A,20,-,1/B,2,30,inf/C,,4,50",
        "C,B,A,from/20,1,0,A/2,0,30,B/0,50,4,C",
        "C,A,B/A,20,0,1/B,2,30,0/C,0,4,50",
        ",A,B,C,remark/A,0,1,20,ok/B,30,0,2,/C,4,50,0,old",
        ",0,1,2/0,0,1,20/1,30,0,2/2,4,50,0",
        "city,10,30,20/10,0,1,20/30,30,0,2/20,4,50,0",
        ",A,B,C/A,0/B,1,0/C,4,2,0",
        ",A,B,C/A,,1,4/B,,,2/C,,,",
        "0,1,2,3/0,1,9,9/9,0,1,9/9,9,0,1/4,9,9,0",
        "0 1 9 9/9 0 1 9/9 9 0 1/4 9 9 0",
      })
  void aMatrixIsReadWithOrWithoutNames(String table) {
    assertThat(ownCost(load(lines(table)))).isEqualTo(7);
  }

  @Test
  void onlyASymmetricMatrixMayBeTouredBackwards() {
    assertThat(load(lines("0,1,2/1,0,3/2,3,0")).symmetries()).contains(Symmetry.REVERSAL);
    assertThat(load(Sample.CSV_MATRIX.text).symmetries()).containsExactly(Symmetry.ROTATION);
  }

  @Test
  void aTableOfTooManyRowsIsRefusedBeforeItIsSplit() {
    assertRefused("1,1\n".repeat(2_100_000), 1, "at most 2000000");
  }

  @Test
  void straightLinesAreNotRounded() {
    assertThat(ownCost(load(lines("x,y/0,0/1,0/0,1")))).isCloseTo(2 + Math.sqrt(2), within(1e-13));
  }

  @Test
  void latitudesAndLongitudesGiveGreatCircles() {
    Landscape octant = load(lines("place,Longitude,Latitude/A,0,0/B,90,0/Pole,17,90"));
    assertThat(ownCost(octant)).isCloseTo(3 * 6371.0088 * Math.PI / 2, within(1e-6));
    assertThat(octant.whatWasRead().get("problem")).contains("kilometres");
  }

  @Test
  void whatIsLeftOutOrRoundedIsNoted() {
    assertThat(load(Sample.CSV_POINTS.text + "Source: a survey\n").notes())
        .singleElement()
        .asString()
        .startsWith("in:6: ");
    assertThat(load(lines("0,1e14,1/0.125,0,1/1,1,0")).notes())
        .singleElement()
        .asString()
        .contains("rounded to 1 decimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y/0,0/1,/2,2                         | 3 | cell 2 is empty
          A,1,oops/B,0,0/C,1,1/D,2,2             | 1 | "oops"
          n,x,y/A,?,?/B,0,0/C,1,1                | 2 | "?"
          n,x,y/A,0,0/B,1,1/C                    | 4 | cell 2 is empty
          x,y/0,0/1,5,2/3,3                      | 3 | the row has 3 cells
          x;y/0;0/1.234;2/3;3                    | 3 | ambiguous: it may be 1.234 or 1234
          x,y/0,0/"1,234",2/3,3                  | 3 | ambiguous: it may be 1234 or 1.234
          x,y,x/0,0,1/1,1,2                      | 1 | two columns are headed "x"
          1,0,0/2,3,0/3,3,4                      | 1 | may be a cost matrix or points
          5,0,0/9,3,0/7,3,4/2,0,4                | 1 | may be x, y and z
          n,a,b,c/A,0,0,9/B,1,1,9/C,2,2,9/D,3,0,9 | 2 | may be x, y and z
          lat,lon/0,0/100,0                      | 3 | latitude
          0,1,2,3,4/5,0,1,2,3/4,5,0,1,2/3,4,5,0,1 | 4 | no square cost matrix
          0,1,2,3/4,0,,6/7,8,0,9/1,2,3,0         | 2 | cell 3 is empty
          ,A,B,C/A,0,1,2/B,3,0,4                 | 3 | a column "C" but no such row
          0,1,2,3/4,0,5,6/7,8,0,9                | 3 | truncated
          n,x,y/A,0,0/B,1,1/"C c,2,2/D,3,3      | 4 | quotation mark is not closed
          x,y/1,2                                | 2 | at least two rows
          """)
  void damageAndAmbiguityAreRefusedAtTheirLine(String table, int line, String cause) {
    assertRefused(lines(table), line, cause);
  }
}
