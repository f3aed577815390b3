package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.load;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.testkit.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds every problem, with real-valued numbers where it can have them, to its plain definition.
 */
class PricingTest {
  enum Kind {
    POINTS,
    SYMMETRIC_TOUR,
    ASYMMETRIC_TOUR,
    NARROW_TOUR,
    ASSIGNMENT,
    ASSIGNMENT_SYMMETRIC_A,
    ASSIGNMENT_SYMMETRIC_B,
    ORDERING,
    FLOW_SHOP,
    TARDINESS,
    FLOW_TIME,
    ROUTING,
    ROUTING_WITH_LIMIT,
    WINDOWS,
    PRECEDENCES,
    JOB_SHOP,
    SETUPS
  }

  /** The format may have further flags after it. */
  record Problem(String format, String text, ToDoubleFunction<int[]> definition) {
    Landscape load() {
      return Loading.hinted(text, Optional.empty(), "--format " + format);
    }
  }

  private static Problem problem(Kind kind, int n) {
    Random random = new Random(n);
    double[][] a = table(n, n, random, -100);
    double[][] b = table(n, n, random, -100);
    return switch (kind) {
      case POINTS -> points(table(n, 2, random, -100));
      case SYMMETRIC_TOUR -> tour(symmetric(table(n, n, random, 40_000)));
      case ASYMMETRIC_TOUR -> tour(table(n, n, random, 40_000));
      case NARROW_TOUR -> tour(a);
      case ASSIGNMENT -> assignment(a, b);
      case ASSIGNMENT_SYMMETRIC_A -> assignment(symmetric(a), b);
      case ASSIGNMENT_SYMMETRIC_B -> assignment(a, symmetric(b));
      case ORDERING ->
          new Problem(
              "lolib",
              n + "\n" + text(a),
              p -> sum(n, i -> sum(n, j -> i < j ? a[p[i]][p[j]] : 0)));
      case FLOW_SHOP -> flowShop(table(5, n, random, 0), false);
      case TARDINESS -> tardiness(table(3, n, random, 0));
      case FLOW_TIME -> flowShop(table(5, n, random, 0), true);
      case ROUTING -> PlainDefinitions.routing(n, random, false);
      case ROUTING_WITH_LIMIT -> PlainDefinitions.routing(n, random, true);
      case WINDOWS -> PlainDefinitions.windows(n, random);
      case PRECEDENCES -> PlainDefinitions.precedences(n, random);
      case JOB_SHOP -> PlainDefinitions.jobShop(n, 3, random);
      case SETUPS -> PlainDefinitions.setups(n, random);
    };
  }

  private static Problem points(double[][] at) {
    int n = at.length;
    return new Problem(
        "csv",
        "x y\n" + text(at),
        p ->
            sum(
                n,
                i ->
                    Math.hypot(
                        at[p[i]][0] - at[p[(i + 1) % n]][0], at[p[i]][1] - at[p[(i + 1) % n]][1])));
  }

  private static Problem tour(double[][] d) {
    int n = d.length;
    String header = "DIMENSION: " + n + "\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n";
    return new Problem("tsplib", header + text(d), p -> sum(n, i -> d[p[i]][p[(i + 1) % n]]));
  }

  private static Problem assignment(double[][] a, double[][] b) {
    int n = a.length;
    return new Problem(
        "qaplib",
        n + "\n" + text(a) + text(b),
        p -> sum(n, i -> sum(n, j -> a[i][j] * b[p[i]][p[j]])));
  }

  private static Problem flowShop(double[][] times, boolean flowTime) {
    int n = times[0].length;
    return new Problem(
        "flow-shop --objective " + (flowTime ? "flow-time" : "makespan"),
        n + " " + times.length + "\n" + text(times),
        p -> {
          double[][] done = new double[times.length + 1][n + 1];
          for (int m = 1; m <= times.length; m++) {
            for (int i = 1; i <= n; i++) {
              done[m][i] = Math.max(done[m - 1][i], done[m][i - 1]) + times[m - 1][p[i - 1]];
            }
          }
          return flowTime ? Arrays.stream(done[times.length]).sum() : done[times.length][n];
        });
  }

  private static Problem tardiness(double[][] jobs) {
    int n = jobs[0].length;
    Arrays.setAll(jobs[2], job -> Math.rint(jobs[2][job]) * (n / 2.0));
    return new Problem(
        "weighted-tardiness",
        text(jobs),
        p ->
            sum(
                n,
                i -> jobs[1][p[i]] * Math.max(0, sum(i + 1, j -> jobs[0][p[j]]) - jobs[2][p[i]])));
  }

  static double sum(int n, IntToDoubleFunction term) {
    return IntStream.range(0, n).mapToDouble(term).sum();
  }

  static double[][] table(int rows, int columns, Random random, int least) {
    double[][] table = new double[rows][];
    Arrays.setAll(
        table,
        row ->
            random
                .ints(columns, least, least + 1000)
                .mapToDouble(tenths -> tenths / 10.0)
                .toArray());
    return table;
  }

  private static double[][] symmetric(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = matrix[j][i];
      }
    }
    return matrix;
  }

  static String text(double[][] table) {
    return Arrays.stream(table)
        .map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(joining(" ", "", "\n")))
        .collect(joining());
  }

  @ParameterizedTest
  @EnumSource
  void theCostIsThePlainDefinitionAndEveryEditIsPricedToTheLastBit(Kind kind) {
    RandomGenerator random = new SplittableRandom(1);
    for (int size : List.of(2, 3, 4, 5, 9, 40)) {
      Problem problem = problem(kind, size);
      Landscape landscape = problem.load();
      for (int parents = 0; parents < 20; parents++) {
        Permutation p = Permutation.random(landscape.size(), random);
        assertThat(landscape.cost(p))
            .isCloseTo(problem.definition().applyAsDouble(p.toArray()), withinPercentage(1e-9));
        walk(landscape, p, 100, random);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "POINTS",
        "ASYMMETRIC_TOUR",
        "ASSIGNMENT_SYMMETRIC_B",
        "ORDERING",
        "TARDINESS",
        "PRECEDENCES"
      })
  void aMillionEditsLeaveNoDrift(Kind kind) {
    // Swaps of neighbours are never evaluated in full, which would wipe out any drift.
    Landscape landscape = problem(kind, 12).load();
    RandomGenerator random = new SplittableRandom(2);
    MutablePermutation parent = Permutation.identity(12).mutableCopy();
    MutablePermutation child = parent.mutableCopy();
    double cost = landscape.cost(parent);
    for (int step = 0; step < 1_000_000; step++) {
      int i = random.nextInt(11);
      child.setTo(parent);
      child.swap(i, i + 1);
      cost = landscape.costAfter(child.edit(), cost);
      parent.setTo(child);
    }
    assertThat(cost).isEqualTo(landscape.cost(parent));
  }

  @ParameterizedTest
  @EnumSource
  void theLandscapeContractHolds(Kind kind) {
    assertThat(Checks.landscape(problem(kind, 16)::load))
        .isNotEmpty()
        .noneMatch(result -> result.status() == Checks.Status.FAILED);
  }

  @Test
  void distancesThatAreTooManyForATableArePricedAlike() {
    Problem problem = problem(Kind.POINTS, 1500);
    Landscape landscape = load(problem.text());
    Permutation p = Permutation.identity(1500);
    assertThat(landscape.cost(p))
        .isCloseTo(problem.definition().applyAsDouble(p.toArray()), withinPercentage(1e-9));
    walk(landscape, p, 500, new SplittableRandom(3));
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 150})
  void precedencesAreCountedAcrossTheWordsOfTheirSets(int size) {
    Problem problem = problem(Kind.PRECEDENCES, size);
    Landscape landscape = problem.load();
    RandomGenerator random = new SplittableRandom(4);
    Permutation p = Permutation.random(size, random);
    assertThat(landscape.cost(p))
        .isCloseTo(problem.definition().applyAsDouble(p.toArray()), withinPercentage(1e-9));
    walk(landscape, p, 500, random);
  }

  /** Edits again and again, keeping half of the children, as a search does. */
  private static void walk(
      Landscape landscape, Permutation start, int steps, RandomGenerator random) {
    MutablePermutation parent = start.mutableCopy();
    MutablePermutation child = start.mutableCopy();
    double cost = landscape.cost(parent);
    for (int step = 0; step < steps; step++) {
      child.setTo(parent);
      edit(child, random);
      double priced = landscape.costAfter(child.edit(), cost);
      assertThat(priced)
          .as("%s from %s to %s", child.edit().kind(), parent, child)
          .isEqualTo(landscape.cost(child));
      if (random.nextBoolean()) {
        parent.setTo(child);
        cost = priced;
      }
    }
  }

  private static void edit(MutablePermutation p, RandomGenerator random) {
    int from = random.nextInt(p.size() - 1);
    int to = random.nextInt(from + 2, p.size() + 1);
    int firstEnd = random.nextInt(from + 1, to);
    switch (random.nextInt(7)) {
      case 0 -> p.swap(from, random.nextInt(p.size()));
      case 1 -> p.reverse(from, to);
      case 2 -> p.exchangeBlocks(from, firstEnd, random.nextInt(firstEnd, to), to);
      case 3 -> p.rotateLeft(from);
      case 4 -> p.shuffle(from, to, random);
      case 5 -> p.insert(random.nextInt(p.size()), from);
      default -> p.shuffle(Permutation.random(p.size(), random).toArray(), to - from, random);
    }
  }
}
