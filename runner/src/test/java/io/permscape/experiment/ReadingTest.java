package io.permscape.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Symmetry;
import io.permscape.testing.Experiments;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
  @Extension(name = "echo", description = "Repeats its parameters")
  record Echo(
      @Param(description = "", defaultValue = "0") long count,
      @Param(description = "", defaultValue = "0") double share,
      @Param(description = "", defaultValue = "false") boolean flag,
      @Param(description = "", defaultValue = "x") String word,
      @Param(description = "", emptyWord = "neither") Optional<Symmetry> symmetry,
      @Param(description = "", defaultValue = "[]") List<Configured<MutationOperator>> operators,
      @Param(description = "", defaultValue = "[]") List<Configured<Landscape>> landscapes)
      implements Analysis {
    @Override
    public Plan plan(PlanContext context) {
      return Plan.of(List.of(), none -> Findings.builder().sentence(toString()).build());
    }
  }

  @Extension(name = "flat", description = "Costs nothing")
  record Flat() implements Landscape {
    @Override
    public int size() {
      return 4;
    }

    @Override
    public double cost(Permutation p) {
      return 0;
    }
  }

  private static String echo(String top, String entry) {
    return Experiments.run(top + "steps:\n- analysis: echo\n  " + entry, Echo.class, Flat.class)
        .get("echo")
        .sentences()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          count: 1e5                                  | count=100000,
          count: 100_000                              | count=100000,
          count: 100,000                              | count=100000,
          count: "1 000 000"                          | count=1000000,
          count: 010                                  | count=10,
          COUNT: 12.0                                 | count=12,
          share: 0,25                                 | share=0.25,
          share: 1/4                                  | share=0.25,
          share: .5                                   | share=0.5,
          flag: Yes                                   | flag=true,
          word: no                                    | word=no,
          word: 010                                   | word=010,
          word: 2026-01-02                            | word=2026-01-02,
          symmetry: Rotation                          | symmetry=Optional[ROTATION]
          symmetry: NEITHER                           | symmetry=Optional.empty
          operators: Block_Move                       | operators=[block-move]
          operators: swap, BlockSwap                  | operators=[swap, block-swap]
          operators: [swap, swap]                     | operators=[swap]
          operators: {type: cycle, kmax: 4}           | operators=[cycle(kmax=4)]
          operators: {type: cycle, label: no}         | operators=[no]
          operators: {type: cycle, kmax: [3, 5]}      | operators=[cycle(kmax=3), cycle(kmax=5)]
          operators: {type: cycle, kmax: [3], label: c} | operators=[c(kmax=3)]
          <<: {count: 7}                              | count=7,
          """)
  void aValueIsReadAsItWasMeant(String entry, String expected) {
    assertThat(echo("", entry)).contains(expected);
  }

  @Test
  void aDeclaredLandscapeStandsForEveryVariantOfItsSweep() {
    String top = "landscapes: {h: {type: haystack, size: [5, 6], metric: [lee, r-type]}}\n";

    assertThat(echo(top, "landscapes: h"))
        .contains(
            "[h(metric=lee size=5), h(metric=lee size=6), h(metric=r-type size=5),"
                + " h(metric=r-type size=6)]");
  }

  @Test
  void theGroupAllAddsThePluginsLandscapesToTheDeclaredOnes() {
    String top = "landscapes: {ring: {type: circle-tsp, size: 5}}\n";

    assertThat(echo(top, "landscapes: declared")).contains("landscapes=[ring]");
    assertThat(echo(top, "landscapes: all")).contains("landscapes=[ring, flat]");
  }

  @Test
  void aSweptStepBecomesAStepForEachValue() {
    assertThat(Experiments.run("steps: [{analysis: echo, share: [0.5, 2]}]", Echo.class).keySet())
        .containsExactly("echo-share-0.5", "echo-share-2");
  }

  @Test
  void aPickTakesWhatTheEarlierStepFoundAndAnEmptyOneSkipsItsStep() {
    Map<String, Findings> steps =
        Experiments.run(
            """
            steps:
              - {id: classes, analysis: metric-pca, size: 7, metrics: paper,
                 operators: [reversal, {type: swap, label: mine}, scramble]}
              - {id: edges, analysis: echo, operators: {from: classes, class: R-undirected}}
              - {id: fewer, analysis: metric-pca, size: 7, metrics: paper, operators: [scramble]}
              - {id: none, analysis: echo, operators: {from: fewer, class: A}}
            """,
            Echo.class);

    assertThat(steps.get("edges").sentences().get(0)).contains("operators=[reversal, mine]");
    assertThat(steps.get("none").sentences()).isEmpty();
    assertThat(steps.get("none").notes()).singleElement().asString().startsWith("Skipped");
  }
}
