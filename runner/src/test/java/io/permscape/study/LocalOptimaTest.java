package io.permscape.study;

import static io.permscape.study.Tables.number;
import static io.permscape.study.Tables.texts;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Findings;
import io.permscape.api.Table;
import io.permscape.testing.Experiments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalOptimaTest {
  private static final int N = 7;
  private static final List<String> OPERATORS =
      List.of("adjacent-swap", "swap", "insertion", "reversal");

  private static Findings climb(String landscape, String parameters) {
    return Experiments.run(
            "{seed: 42, landscapes: {l: {%s}}, steps: [{id: s, analysis: local-optima, %s}]}"
                .formatted(landscape, parameters))
        .get("s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsp", "atsp", "lop"})
  void atSizeSevenItFindsExactlyTheOptimaThatEnumerationFinds(String kind, @TempDir Path folder)
      throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int[][] matrix = new int[N][N];
    for (int i = 0; i < N; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = random.nextInt(1, 30);
        matrix[j][i] = kind.equals("tsp") ? matrix[i][j] : random.nextInt(1, 30);
      }
    }
    Path file = Files.writeString(folder.resolve("seven." + kind), instance(kind, matrix));
    Findings findings =
        climb(
            "type: instance, file: '%s'".formatted(file),
            "operators: %s, metrics: [], starts: 40000".formatted(OPERATORS));

    ToIntFunction<List<Integer>> loss =
        p -> kind.equals("lop") ? -gain(matrix, p) : length(matrix, p);
    for (String operator : OPERATORS) {
      Set<String> expected = new TreeSet<>();
      for (List<Integer> p : permutations(N)) {
        int own = loss.applyAsInt(p);
        if (neighbours(operator, p).stream().allMatch(q -> loss.applyAsInt(q) >= own)) {
          expected.add(firstEquivalent(kind, p));
        }
      }
      assertThat(texts(findings.table("optima"), "permutation", "l", operator))
          .as(operator)
          .containsExactlyInAnyOrderElementsOf(expected);
      List<List<Integer>> ends =
          texts(findings.table("optima"), "climb_end", "l", operator).stream()
              .map(end -> Stream.of(end.split(" ")).map(Integer::valueOf).toList())
              .toList();
      assertThat(ends)
          .allMatch(
              p ->
                  neighbours(operator, p).stream()
                      .allMatch(q -> loss.applyAsInt(q) >= loss.applyAsInt(p)))
          .map(p -> firstEquivalent(kind, p))
          .isEqualTo(texts(findings.table("optima"), "permutation", "l", operator));
      assertThat(number(findings.table("local-optima"), "best", "l", operator))
          .isEqualTo(Math.abs(permutations(N).stream().mapToInt(loss).min().orElseThrow()));
    }
    assertThat(texts(findings.table("local-optima"), "neighbourhood")).containsOnly("listed");
  }

  @Test
  void aTourHasABigValleyThatEdgesShowBetterThanPrecedence() {
    Findings findings =
        climb(
            "type: random-tsp, size: 40",
            "operators: [reversal], metrics: [cyclic-edge, kendall-tau], starts: 400");
    Table valley = findings.table("big-valley");
    assertThat(number(valley, "low", "l", "reversal", "cyclic-edge"))
        .isGreaterThan(number(valley, "high", "l", "reversal", "kendall-tau"));
    assertThat(findings.sentences().get(1)).contains("form a big valley: under cyclic-edge");
  }

  @ParameterizedTest
  @CsvSource({
    "'reversal, two-change', 50, No operator is clearly best",
    "'reversal, adjacent-swap', 1, No operator is clearly best",
    "'reversal, adjacent-swap', 50, It climbs significantly better"
  })
  void anOperatorIsCalledBestOnlyIfItsLeadIsSignificant(
      String operators, int starts, String words) {
    Findings findings =
        climb(
            "type: random-tsp, size: 20",
            "operators: [%s], metrics: [], starts: %s".formatted(operators, starts));

    assertThat(findings.sentences().get(0)).contains(words);
  }

  @Test
  void aNeighbourhoodOfMillionsOfShufflesIsSampledAndMarked() {
    Findings findings =
        climb(
            "type: haystack, metric: kendall-tau, size: 10",
            "operators: [scramble], metrics: [lee], starts: 20");
    Table table = findings.table("local-optima");
    assertThat(table.text(0, "neighbourhood")).isEqualTo("sampled");
    assertThat(table.number(0, "optima")).isEqualTo(1);
    assertThat(table.number(0, "best")).isZero();
    assertThat(findings.notes())
        .anyMatch(note -> note.contains("a sample of the moves of scramble"));
    assertThat(texts(findings.table("big-valley"), "correlation")).containsOnly("");
  }

  @Test
  void aPatienceThatCoversTheNeighbourhoodHasItListed() {
    Findings findings =
        climb(
            "type: circle-tsp, size: 9",
            "operators: [scramble], metrics: [], starts: 1, patience: 1000000");
    assertThat(findings.table("local-optima").text(0, "neighbourhood")).isEqualTo("listed");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theSmallestToursAreFlatUnderEveryOperator(int size) {
    Findings findings = climb("type: circle-tsp, size: " + size, "starts: 5");
    assertThat(findings.sentences()).singleElement().asString().contains("is flat");
    assertThat(texts(findings.table("local-optima"), "optima")).containsOnly("1");
  }

  private static String instance(String kind, int[][] matrix) {
    StringBuilder text =
        new StringBuilder(
            kind.equals("lop")
                ? N + "\n"
                : """
                  TYPE: %s
                  DIMENSION: 7
                  EDGE_WEIGHT_TYPE: EXPLICIT
                  EDGE_WEIGHT_FORMAT: FULL_MATRIX
                  EDGE_WEIGHT_SECTION
                  """
                    .formatted(kind.equals("tsp") ? "TSP" : "ATSP"));
    for (int[] row : matrix) {
      text.append(spaced(IntStream.of(row).boxed().toList())).append('\n');
    }
    return text.toString();
  }

  private static int length(int[][] matrix, List<Integer> p) {
    return IntStream.range(0, N).map(i -> matrix[p.get(i)][p.get((i + 1) % N)]).sum();
  }

  private static int gain(int[][] matrix, List<Integer> p) {
    int sum = 0;
    for (int i = 0; i < N; i++) {
      for (int j = i + 1; j < N; j++) {
        sum += matrix[p.get(i)][p.get(j)];
      }
    }
    return sum;
  }

  private static List<List<Integer>> permutations(int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> shorter : permutations(size - 1)) {
      for (int at = 0; at < size; at++) {
        List<Integer> p = new ArrayList<>(shorter);
        p.add(at, size - 1);
        all.add(p);
      }
    }
    return all;
  }

  private static List<List<Integer>> neighbours(String operator, List<Integer> p) {
    List<List<Integer>> all = new ArrayList<>();
    for (int i = 0; i < N; i++) {
      for (int j = 0; j < N; j++) {
        List<Integer> q = new ArrayList<>(p);
        switch (operator) {
          case "adjacent-swap" -> Collections.swap(q, i, Math.min(i + 1, N - 1));
          case "swap" -> Collections.swap(q, i, j);
          case "insertion" -> q.add(j, q.remove(i));
          default -> Collections.reverse(q.subList(Math.min(i, j), Math.max(i, j) + 1));
        }
        all.add(q);
      }
    }
    return all;
  }

  private static String firstEquivalent(String kind, List<Integer> p) {
    TreeSet<String> all = new TreeSet<>();
    for (int shift = 0; shift < (kind.equals("lop") ? 1 : N); shift++) {
      List<Integer> q = new ArrayList<>(p);
      Collections.rotate(q, shift);
      all.add(spaced(q));
      if (kind.equals("tsp")) {
        Collections.reverse(q);
        all.add(spaced(q));
      }
    }
    return all.first();
  }

  private static String spaced(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
