package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.assertRefused;
import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.loadAs;
import static io.permscape.landscapes.Loading.ownCost;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Landscape;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that have no keywords: QAPLIB, LOLIB, flow shops and weighted tardiness. */
class NumberFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2/0 100000/100000 0/0 70000/70000 0        | 14000000000
          2/0 0/0 0/0 3/3 0                          | 0
          2/flows:/0 0.1/0.2 0/distances:/0 3/3 0    | 0.9
          2/0 1/2 0/0 3/4 0/Optimum: 10              | 11
          2/10/0 1/2 0/0 3/4 0                       | 11
          2 0 1 2 0 0 3 4 0                          | 11
          3 2/3 1 4/2 5 1                            | 11
          2 3/3 2 1/1 5 4                            | 14
          3 2/1 3 2 2/1 1 2 5/1 4 2 1                | 11
          3 2/0 3 1 2 0 1 1 5 0 4 1 1                | 11
          2 2/0 3 1 2/0 1 1 5                        | 10
          4 2/0 3 1 2/0 1 1 5/0 4 1 1/0 1 1 1        | 12
          4 2/0 3 1 2/7 1 1 5                        | 14
          """)
  void theirLayoutsAreToldApart(String text, double cost) {
    assertThat(ownCost(load(lines(text)))).isEqualTo(cost);
  }

  @Test
  void onlyLinearOrderingIsMaximised() {
    assertThat(Sample.values())
        .filteredOn(sample -> load(sample.text).maximised())
        .containsExactly(Sample.LOLIB);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2/0 1/2 0/0 3/4              | 5 | ends after 3 of the 4 numbers of the second 2 x 2 matrix
          2/0 1/2 0/0 3/4 0/5 6        | 6 | too many numbers
          2/0 1/2 O/0 3/4 0            | 3 | "O" in the first 2 x 2 matrix is not a number
          2//0 1/1 0                   | 4 | after 0 of the 4 numbers of the second
          3/0 1 2/3 0 4/5              | 4 | after 7 of the 9 numbers of the 3 x 3 matrix
          2000000000/0 1/2 0           | 1 | from 2 to 5000
          5000/0 1/2 0                 | 3 | after 4 of the 25000000 numbers
          2/0 1e9/2 0/0 1e9/4 0        | 2 | could pass 2^53
          3 2/0 3 1 2/0 1 1 5          | 3 | numbers of job 3 of 3
          4 2/0 3 1 2/0 1 1 5          | 3 | numbers of job 3 of 4
          3 2/0 3 1 2/0 1 1/0 4 1 1    | 3 | job 2 of 3 needs 4 numbers, but the line has 3
          3 2/0 3 1 2/0 1 1 -5/0 4 1 1 | 3 | negative time
          2000000000 2/0 3 1 2         | 1 | from 2 to 100000
          """)
  void damageIsRefusedAtItsLine(String text, int line, String cause) {
    assertRefused(lines(text), line, cause);
  }

  @Test
  void aSymmetricOrderingIsReadWhenItsFormatIsNamed() {
    assertThat(ownCost(loadAs("lolib", lines("2/0 1/1 0")))).isEqualTo(1);
  }

  /** Instance k has the due dates k; the rest is in the library's ranges. */
  private static String library(int jobs, long[] costs) {
    Random random = new Random(jobs);
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < costs.length; k++) {
      int[] numbers = new int[3 * jobs];
      int clock = 0;
      for (int job = 0; job < jobs; job++) {
        numbers[job] = 1 + random.nextInt(100);
        numbers[jobs + job] = 1 + random.nextInt(10);
        numbers[2 * jobs + job] = 100 + k;
        clock += numbers[job];
        costs[k] += (long) numbers[jobs + job] * Math.max(0, clock - 100 - k);
      }
      for (int i = 0; i < numbers.length; i++) {
        text.append(' ').append(numbers[i]).append((i + 1) % jobs % 20 == 0 ? "\n" : "");
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 20, 40, 50, 100})
  void aTardinessFileHolds125InstancesOfAnySize(int jobs) {
    long[] costs = new long[125];
    String text = library(jobs, costs);
    for (int index : new int[] {1, 125}) {
      Landscape instance = load(text, index);
      assertThat(instance.size()).isEqualTo(jobs);
      assertThat(ownCost(instance)).isEqualTo((double) costs[index - 1]);
    }
  }

  @Test
  void halfOfATardinessFileDoesNotPassForAWholeOneOfHalfTheSize() {
    String half = String.join("\n", library(40, new long[125]).lines().limit(375).toList());
    assertRefused(() -> load(half, 1), "in:375", "instance 63 of 125");
  }
}
