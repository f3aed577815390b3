package io.permscape.study;

import static io.permscape.study.Tables.numbers;
import static io.permscape.study.Tables.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimaNetworkTest {
  @TempDir Path folder;

  private Findings network(String problem, String parameters) throws IOException {
    return SmallProblems.run(problem, folder, "analysis: optima-network, " + parameters);
  }

  private Findings exhaustive(String problem, String operator, int escape) throws IOException {
    return network(problem, "starts: all, operators: [%s], escape: %s".formatted(operator, escape));
  }

  @ParameterizedTest
  @CsvSource({
    "Q, swap, 5040, 22, 2 1 3 0 5 6 4, 43, 7, 6, 22",
    "T, two-change, 2520, 7, 0 1 3 4 7 5 6 2, 17, 1, 1, 1",
    "L, insertion, 5040, 14, 0 2 1 6 4 3 5, 51, 1, 1, 1"
  })
  void escapesOfOneMoveGiveTheEnumeratedNetwork(
      String problem,
      String operator,
      int points,
      int optima,
      String best,
      int edges,
      int sinks,
      double inside,
      double nodes)
      throws IOException {
    Findings findings = exhaustive(problem, operator, 1);

    assertThat(row(findings, "starts", "optima", "all_edges", "funnels", "global_funnel_share"))
        .containsExactly(points, optima, edges, sinks, inside / nodes);
    assertThat(findings.table("nodes").text(0, "permutation")).isEqualTo(best);
  }

  @ParameterizedTest
  @CsvSource({
    "Q, swap, 197, 302, 1854, 185, 2045",
    "T, two-change, 257, 41, 683, 21, 951",
    "L, insertion, 458, 166, 2408, 133, 3597"
  })
  void escapesOfTwoMovesGiveTheEnumeratedEdges(
      String problem, String operator, int ball, int all, int loops, int monotonic, int weight)
      throws IOException {
    Findings findings = exhaustive(problem, operator, 2);

    Table edges = findings.table("edges");
    double[] leaving = numbers(findings.table("nodes"), "loops");
    assertThat(Arrays.stream(leaving).sum()).isEqualTo(loops);
    double noWorse = 0;
    for (int edge = 0; edge < edges.rows().size(); edge++) {
      leaving[(int) edges.number(edge, "Source")] += edges.number(edge, "Weight");
      noWorse += edges.text(edge, "change").equals("worse") ? 0 : edges.number(edge, "Weight");
    }
    assertThat(leaving).containsOnly(ball);
    assertThat(noWorse).isEqualTo(weight);
    assertThat(edges.rows()).hasSize(all);
    assertThat(row(findings, "all_edges", "monotonic_edges")).containsExactly(all, monotonic);
  }

  @Test
  void theCompressedNetworksHaveTheEnumeratedBasinsFunnelsAndStrengths() throws IOException {
    String[] measures = {
      "plateaus",
      "edges",
      "global_funnels",
      "sink_strength",
      "global_strength",
      "global_funnel_share",
      "neutrality"
    };
    Findings q = exhaustive("Q", "swap", 2);
    Findings t = exhaustive("T", "two-change", 2);
    Findings l = exhaustive("L", "insertion", 2);

    assertThat(row(q, measures))
        .containsExactly(22, 185, 1, 177 / 455.0, 177 / 2045.0, 20 / 22.0, 0);
    assertThat(numbers(q.table("funnels"), "cost")).containsExactly(404021, 404540);
    assertThat(numbers(q.table("nodes"), "cost")).startsWith(404021, 404540, 411676);
    assertThat(numbers(q.table("nodes"), "basin")).startsWith(388, 626, 976);

    assertThat(row(t, measures)).containsExactly(7, 21, 1, 1, 297 / 951.0, 1, 0);
    assertThat(numbers(t.table("funnels"), "cost")).containsExactly(1797);
    assertThat(numbers(t.table("nodes"), "cost")).startsWith(1797, 1859, 1909);
    assertThat(numbers(t.table("nodes"), "basin")).startsWith(654, 1099, 454);

    assertThat(row(l, measures)).containsExactly(2, 1, 1, 1, 1, 1, 12 / 14.0);
    assertThat(numbers(l.table("funnels"), "cost")).containsExactly(75);
    assertThat(numbers(l.table("nodes"), "cost"))
        .containsExactly(75, 75, 75, 75, 75, 75, 75, 73, 73, 73, 73, 73, 73, 73);
    assertThat(Arrays.stream(numbers(l.table("nodes"), "basin")).limit(7).sum()).isEqualTo(3467);
  }

  /**
   * On an asymmetric tour, what a reversal reaches depends on where the tour is written to start.
   */
  @ParameterizedTest
  @CsvSource({"Q, swap", "T, two-change", "L, insertion", "'type: random-atsp, size: 7', reversal"})
  void aSampledNetworkIsPartOfTheExhaustiveOneAndMeetsEachBasinByItsSize(
      String problem, String operator) throws IOException {
    int runs = 5000;
    Findings all = exhaustive(problem, operator, 2);
    Findings sampled =
        network(problem, "starts: %s, patience: 5, operators: [%s]".formatted(runs, operator));

    assertThat(texts(sampled.table("nodes"), "permutation"))
        .isEqualTo(texts(all.table("nodes"), "permutation"));
    assertThat(arrows(all)).containsAll(arrows(sampled));
    assertThat(texts(sampled.table("edges"), "change")).isNotEmpty().doesNotContain("worse");
    double[] basins = numbers(all.table("nodes"), "basin");
    for (int node = 0; node < basins.length; node++) {
      assertWithinFourErrors(
          sampled.table("nodes").number(node, "basin") / runs,
          basins[node] / row(all, "starts")[0],
          runs);
    }
  }

  @Test
  void patientRunsFindTheSameFunnelsAndEndAtTheBestAsOftenAsComputed() throws IOException {
    Findings q = network("Q", "starts: 1000, patience: 600");
    Findings t = network("T", "operators: [two-change], starts: 200, patience: 300");

    assertThat(numbers(q.table("funnels"), "cost")).containsExactly(404021, 404540);
    assertWithinFourErrors(row(q, "success")[0], 0.172918, 1000);
    double[] costs = numbers(q.table("nodes"), "cost");
    double[] ends = numbers(q.table("nodes"), "ends");
    double last = IntStream.range(0, ends.length).mapToDouble(k -> ends[k] * costs[k]).sum() / 1000;
    assertThat(row(q, "deviation")[0]).isCloseTo(last - 404021, within(1e-6));
    assertThat(row(t, "funnels", "success", "success_high", "deviation"))
        .containsExactly(1, 1, 1, 0);
    assertThat(row(t, "success_low")[0]).isCloseTo(200 / (200 + 1.96 * 1.96), within(1e-5));
  }

  @Test
  void firstImprovementEndsAtTheSameOptimaHoweverATourIsTurned() throws IOException {
    String tour = "type: random-atsp, size: 7";
    Findings first = network(tour, "operators: [reversal], improvement: first, starts: 500");

    assertThat(texts(exhaustive(tour, "reversal", 1).table("nodes"), "permutation"))
        .containsAll(texts(first.table("nodes"), "permutation"));
  }

  @ParameterizedTest
  @CsvSource({"adjacent-swap, 720", "swap, 229.09", "insertion, 136.22"})
  void independentCostsHaveTheExpectedNumberOfOptima(String operator, double expected)
      throws IOException {
    double sum = 0;
    for (int draw = 0; draw < 10; draw++) {
      sum += row(exhaustive("type: independent, size: 7, draw: " + draw, operator, 1), "optima")[0];
    }
    // Neighbours exclude each other, so the count varies less than Poisson's would.
    assertThat(sum / 10).isCloseTo(expected, within(3 * Math.sqrt(expected / 10)));
  }

  @ParameterizedTest
  @CsvSource({
    "kendall-tau, adjacent-swap, 6",
    "interchange, swap, 21",
    "reinsertion, insertion, 36",
    "reversal-edit, reversal, 21"
  })
  void aCostThatCountsMovesHasOneOptimumWhoseBasinIsEverything(
      String metric, String operator, int neighbours) throws IOException {
    Findings findings = exhaustive("type: haystack, size: 7, metric: " + metric, operator, 1);

    assertThat(numbers(findings.table("nodes"), "basin")).containsExactly(5040);
    assertThat(numbers(findings.table("nodes"), "loops")).containsExactly(1 + neighbours);
    assertThat(row(findings, "funnels", "global_funnel_share", "sink_strength"))
        .containsExactly(1, 1, 0);
  }

  @Test
  void runsThatMissAKnownOptimumHaveNoGlobalFunnel() throws IOException {
    Findings findings =
        network("type: circle-tsp, size: 40", "operators: [adjacent-swap], starts: 3, patience: 2");

    assertThat(row(findings, "global_funnels", "global_funnel_share", "success")).containsOnly(0);
    assertThat(findings.sentences().get(0)).contains("No run reached the best known cost");
  }

  @Test
  void theIdsOfSeveralNetworksAreTheRowsOfOneFile() throws IOException {
    Findings findings = network("Q", "operators: [swap, insertion], starts: all");

    Table nodes = findings.table("nodes");
    Table edges = findings.table("edges");
    assertThat(numbers(nodes, "Id"))
        .containsExactly(IntStream.range(0, nodes.rows().size()).asDoubleStream().toArray());
    for (String end : List.of("Source", "Target")) {
      assertThat(
              Arrays.stream(numbers(edges, end)).mapToObj(id -> nodes.text((int) id, "operator")))
          .isEqualTo(texts(edges, "operator"));
    }
  }

  @Test
  void theDrawingHasEachPlateauAtItsCostInTheColourOfItsHeaviestEscape() throws IOException {
    Findings findings = exhaustive("Q", "swap", 2);

    Figure figure = findings.figures().get(0);
    assertThat(figure.marks().stream().mapToDouble(Mark::y).toArray())
        .containsExactly(numbers(findings.table("nodes"), "cost"));
    assertThat(figure.links()).hasSize(185);
    assertThat(figure.marks()).extracting(Mark::series).startsWith("funnel 1 (global)", "funnel 2");
    for (int node = 2; node < 22; node++) {
      int from = node;
      Figure.Link heaviest =
          figure.links().stream()
              .filter(link -> link.from() == from)
              .max(Comparator.comparingDouble(Figure.Link::weight))
              .orElseThrow();
      assertThat(figure.marks().get(node).series())
          .isEqualTo(figure.marks().get(heaviest.to()).series());
    }
  }

  @Test
  void anOperatorWithTooManyMovesToListIsSampledWithANote() throws IOException {
    Findings findings =
        network(
            "type: haystack, metric: kendall-tau, size: 10",
            "operators: [scramble], starts: 3, patience: 3");

    assertThat(row(findings, "best", "success")).containsExactly(0, 1);
    assertThat(findings.notes()).anyMatch(note -> note.contains("probable, not proven"));
  }

  @ParameterizedTest
  @CsvSource({"2, all", "3, all", "2, 5", "3, 5"})
  void theSmallestToursAreOneOptimum(int size, String starts) throws IOException {
    Findings findings =
        network(
            "type: circle-tsp, size: " + size, "operators: [two-change, swap], starts: " + starts);

    assertThat(numbers(findings.table("network"), "optima")).containsExactly(1, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "11, 'operators: [swap]', takes at most 10 elements",
    "10, 'operators: [scramble]', tries at most",
    "5, 'improvement: first', needs climbs that take the best neighbour"
  })
  void anExhaustiveNetworkPastALimitIsRefusedWithTheWayOut(int size, String more, String reason) {
    assertThatThrownBy(() -> network("type: independent, size: " + size, "starts: all, " + more))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(reason, "give a number of starts");
  }

  private static double[] row(Findings findings, String... columns) {
    return Stream.of(columns).mapToDouble(c -> findings.table("network").number(0, c)).toArray();
  }

  private static List<List<Object>> arrows(Findings findings) {
    return findings.table("edges").rows().stream().map(row -> row.subList(0, 2)).toList();
  }

  private static void assertWithinFourErrors(double share, double chance, int runs) {
    assertThat(share).isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / runs)));
  }
}
