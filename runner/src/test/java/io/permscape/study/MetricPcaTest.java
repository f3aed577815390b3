package io.permscape.study;

import static io.permscape.study.Tables.number;
import static io.permscape.study.Tables.published;
import static io.permscape.study.Tables.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.Findings;
import io.permscape.api.Table;
import io.permscape.testing.Experiments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetricPcaTest {
  private static Findings pca(String parameters) {
    return Experiments.run(
            "{seed: 42, steps: [{id: s, analysis: metric-pca, %s}]}".formatted(parameters))
        .get("s");
  }

  /** Compares every published number; a signed table may have any column negated. */
  private static void assertMatches(Table actual, Table expected, double bound, boolean signed) {
    String key = expected.columns().get(0);
    assertThat(texts(actual, key)).isEqualTo(texts(expected, key));
    for (String column : expected.columns().subList(1, expected.columns().size())) {
      double agreement = 0;
      for (int row = 0; row < expected.rows().size(); row++) {
        agreement += actual.number(row, column) * expected.number(row, column);
      }
      double sign = signed ? Math.signum(agreement) : 1;
      for (int row = 0; row < expected.rows().size(); row++) {
        assertThat(sign * actual.number(row, column))
            .as("%s of %s in %s", column, expected.text(row, key), actual.name())
            .isCloseTo(expected.number(row, column), within(bound));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"10, all, 0.001, 0.001", "50, 3628800, 0.005, 0.02"})
  void itGivesThePapersTablesAndClasses(int size, String samples, double near, double rest) {
    Findings findings =
        pca("size: %s, samples: %s, metrics: paper, operators: []".formatted(size, samples));
    String paper = "pca" + size + "-";
    assertMatches(findings.table("correlation"), published(paper + "correlation"), near, false);
    assertMatches(findings.table("eigenvalues"), published(paper + "eigenvalues"), rest, false);
    assertMatches(findings.table("eigenvectors"), published(paper + "eigenvectors"), rest, true);
    assertMatches(findings.table("loadings"), published(paper + "loadings"), rest, true);
    assertThat(String.join(" ", texts(findings.table("metric-classes"), "class")))
        .isEqualTo(
            "A A R-undirected R-undirected R-directed R-directed"
                + " P-acyclic P-acyclic P-acyclic P-acyclic P-cyclic");
    assertThat(findings.tables()).extracting(Table::name).doesNotContain("operator-footprints");
  }

  @Test
  void reversalEditIsUndirectedAtSizeTenThoughNoAnchorIsListed() {
    Findings findings = pca("size: 10, samples: all, metrics: [reversal-edit], operators: []");
    assertThat(texts(findings.table("metric-classes"), "class")).containsExactly("R-undirected");
    assertThat(findings.table("loadings").rows()).containsExactly(List.of("reversal-edit", 1.0));
  }

  @Test
  void metricsBeyondThePaperHaveTheirKnownClassesAtSizeNine() {
    Table classes =
        pca("size: 9, samples: all, operators: [],"
                + " metrics: [reversal-edit, block-interchange, k-cycle, cycle-count, exact-match]")
            .table("metric-classes");
    assertThat(texts(classes, "class"))
        .containsExactly("R-undirected", "R-directed", "A", "unclassified", "A");
    double[] known = {0.63, 0.62, 0.81, 0.16, 1};
    for (int row = 0; row < known.length; row++) {
      assertThat(classes.number(row, "correlation")).isCloseTo(known[row], within(0.005));
    }
  }

  @Test
  void footprintsHaveTheirKnownValuesAndAgreeWithThePaperOn47Of50Pairs() {
    Findings findings = pca("samples: 1000, metrics: paper, operators: paper");
    Table footprints = findings.table("operator-footprints");
    Table known =
        Tables.parse(
            """
            operator, exact-match, cyclic-edge, cyclic-r-type, kendall-tau, lee
            swap, .020, .040, .040, .027, .020
            insertion, .348, .030, .030, .013, .023
            reversal, .348, .020, .363, .351, .308
            block-move, .516, .031, .030, .212, .391
            block-swap, .608, .040, .040, .415, .608
            cycle, .061, .118, .118, .080, .061
            scramble, .341, .344, .350, .173, .222
            """);
    for (String operator : texts(known, "operator")) {
      for (String anchor : known.columns().subList(1, 6)) {
        assertThat(number(footprints, anchor, operator))
            .as("%s under %s", operator, anchor)
            .isCloseTo(number(known, anchor, operator), within(0.01));
      }
    }

    Map<String, String> paper =
        Map.of(
            "A", "swap cycle",
            "R-undirected", "reversal block-move three-opt insertion block-swap swap",
            "R-directed", "block-move insertion block-swap swap",
            "P-acyclic", "insertion swap scramble",
            "P-cyclic", "insertion swap");
    List<String> disagreements = new ArrayList<>();
    for (String operator : texts(footprints, "operator")) {
      List<String> predicted = texts(findings.table("operator-classes"), "class", operator);
      paper.forEach(
          (label, recommended) -> {
            if (predicted.contains(label)
                != List.of(recommended.split(" ", -1)).contains(operator)) {
              disagreements.add(operator + " " + label);
            }
          });
    }
    assertThat(footprints.rows()).hasSize(10);
    assertThat(disagreements)
        .containsExactlyInAnyOrder("cycle P-acyclic", "cycle P-cyclic", "scramble P-acyclic");
    assertThat(findings.sentences())
        .anyMatch(sentence -> sentence.endsWith("too few different moves: adjacent-swap."));
  }

  @Test
  void anOperatorIsDrawnNearestToTheAnchorThatItAlonePreserves() {
    Findings findings =
        pca(
            "samples: 20000, operators: [reversal], metrics: [exact-match, cyclic-edge, kendall-tau, lee]");
    Table loadings = findings.table("loadings");
    double[] squares = new double[4];
    for (int metric = 0; metric < 4; metric++) {
      for (String component : loadings.columns().subList(1, 5)) {
        double place = findings.table("operator-projection").number(0, component);
        squares[metric] += Math.pow(place - loadings.number(metric, component), 2);
      }
    }
    assertThat(squares[1]).isLessThan(squares[0]).isLessThan(squares[2]).isLessThan(squares[3]);
  }

  @Test
  void furtherMetricsAndOperatorsChangeNoDigitOfTheOthers() {
    String common = "size: 8, samples: 70000, footprint-size: 30, ";
    Findings few = pca(common + "metrics: [interchange, reinsertion], operators: [scramble]");
    Findings more = pca(common + "metrics: [edit, paper], operators: [swap, scramble]");
    assertThat(more.table("metric-classes").rows()).containsAll(few.table("metric-classes").rows());
    assertThat(number(more.table("correlation"), "interchange", "reinsertion"))
        .isEqualTo(number(few.table("correlation"), "interchange", "reinsertion"));
    assertThat(number(more.table("operator-footprints"), "reinsertion", "scramble"))
        .isEqualTo(number(few.table("operator-footprints"), "reinsertion", "scramble"));
  }

  @Test
  void aMetricThatDependsOnLabelsGetsFootprintsToo() {
    Table footprints =
        pca("size: 6, samples: all, footprint-size: 6, operators: [adjacent-swap],"
                + " metrics: [{type: weighted-kendall-tau, weights: [9, 9, 1, 1, 1, 1], label: w}]")
            .table("operator-footprints");
    // One of 15 pairs is inverted, against half of them, whatever their weights.
    assertThat(number(footprints, "w", "adjacent-swap")).isCloseTo(2 / 15.0, within(0.007));
  }

  @Test
  void aConstantMetricIsLeftOutWithANote() {
    Findings findings = pca("size: 3, samples: all, metrics: paper, operators: []");
    assertThat(texts(findings.table("correlation"), "metric"))
        .hasSize(10)
        .doesNotContain("cyclic-edge");
    assertThat(findings.notes())
        .singleElement()
        .asString()
        .contains("the same distance", "cyclic-edge");
    assertThat(texts(findings.table("metric-classes"), "class", "lee")).containsExactly("P-cyclic");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theSmallestSizesGiveEigenvaluesThatSumToTheMetricsLeft(int size) {
    Findings findings =
        pca("size: %s, samples: all, operators: [swap], footprint-size: 2".formatted(size));
    List<String> eigenvalues = texts(findings.table("eigenvalues"), "eigenvalue");
    assertThat(eigenvalues.isEmpty()).isEqualTo(size == 1);
    assertThat(eigenvalues.stream().mapToDouble(Double::parseDouble).sum())
        .isCloseTo(findings.table("correlation").rows().size(), within(1e-9));
  }

  @Test
  void laterStepsPickMetricsAndOperatorsByClass() {
    Table valley =
        Experiments.run(
                """
                landscapes: {ring: {type: circle-tsp, size: 6}}
                steps:
                  - {id: classes, analysis: metric-pca, metrics: paper, operators: [swap, reversal]}
                  - id: climbs
                    analysis: local-optima
                    metrics: {from: classes, class: R-directed}
                    operators: {from: classes, class: A}
                """)
            .get("climbs")
            .table("big-valley");
    assertThat(texts(valley, "metric")).containsExactly("r-type", "cyclic-r-type");
    assertThat(texts(valley, "operator")).containsOnly("swap");
  }

  @Test
  void allPermutationsOfTwentyAreRefusedWithTheWayOut() {
    assertThatThrownBy(() -> pca("size: 20, samples: all"))
        .hasMessageContainingAll("20!", "give a number");
  }

  @ParameterizedTest
  @CsvSource({"8, true", "20000, false", "all, false"})
  void aClassThatASmallSampleCannotTellIsCalledInDoubt(String samples, boolean doubt) {
    Findings findings = pca("size: 7, metrics: paper, operators: [], samples: " + samples);

    assertThat(findings.notes().stream().anyMatch(note -> note.contains("cannot tell the class")))
        .isEqualTo(doubt);
  }
}
