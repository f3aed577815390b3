package io.permscape.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PackingTest {
  private static double[] alike(int tasks, double effort) {
    double[] efforts = new double[tasks];
    Arrays.fill(efforts, effort);
    return efforts;
  }

  private static List<double[]> packs(double[] efforts, int cores) {
    List<double[]> packs = new ArrayList<>();
    int first = 0;
    for (int end : Packing.ends(efforts, cores)) {
      packs.add(Arrays.copyOfRange(efforts, first, end));
      first = end;
    }
    return packs;
  }

  @Test
  void everyTaskIsInOnePackAndOnlyALoneTaskExceedsTwoSeconds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double most = random.nextInt(1, 13);
      double[] efforts =
          random.doubles(random.nextInt(5000), 0, most).map(x -> Math.pow(10, x)).toArray();

      List<double[]> packs = packs(efforts, random.nextInt(1, 100));

      assertThat(packs.stream().flatMapToDouble(Arrays::stream).toArray()).isEqualTo(efforts);
      assertThat(packs)
          .allMatch(pack -> pack.length >= 1 && pack.length <= 1000)
          .allMatch(pack -> pack.length == 1 || Arrays.stream(pack).sum() <= 2.000001e9);
    }
  }

  @Test
  void tasksOfAMillisecondTravelByTheHundred() {
    assertThat(packs(alike(100_000, 1e6), 2)).hasSizeLessThan(200);
  }

  @Test
  void tasksThatClaimNoEffortStillReachEveryCore() {
    assertThat(packs(alike(64, 1), 64)).hasSize(64);
  }

  @Test
  void aThousandCoresEndWithinAFifthOfASecondOfEachOther() {
    PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(1000, 0.0));

    for (double[] pack : packs(alike(1_000_000, 3e7), 1000)) {
      free.add(free.remove() + Arrays.stream(pack).sum());
    }

    assertThat(Collections.max(free) - Collections.min(free)).isLessThan(2e8);
  }
}
