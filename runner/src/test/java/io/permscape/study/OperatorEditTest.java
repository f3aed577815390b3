package io.permscape.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Table;
import io.permscape.testing.Experiments;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorEditTest {
  private static final int PERMUTATIONS_UP_TO_SEVEN = 1 + 2 + 6 + 24 + 120 + 720 + 5040;

  @ParameterizedTest
  @CsvSource({
    "block-interchange, block-swap",
    "interchange, swap",
    "reinsertion, insertion",
    "kendall-tau, adjacent-swap",
    "reversal-edit, reversal",
    "cycle-edit, '{type: cycle, kmax: 7}'",
    "k-cycle, '{type: cycle, kmax: 3}'"
  })
  void aMetricIsTheFewestMovesOfItsOperator(String metric, String operator) {
    Table table = compare(metric, operator);
    assertThat(table.number(0, "compared")).isEqualTo(PERMUTATIONS_UP_TO_SEVEN);
    assertThat(table.number(0, "unequal")).isZero();
  }

  @Test
  void aMetricIsNotTheFewestMovesOfAnotherOperator() {
    assertThat(compare("reinsertion", "block-move").number(0, "unequal")).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "rotation, 6, only 6 of the 720 permutations",
    "scramble, 10, too many moves",
    "swap, 11, sizes up to 10"
  })
  void anOperatorWithNoDistanceIsAMistakeInTheExperiment(String operator, int size, String reason) {
    String yaml =
        """
        name: refused
        seed: 1
        steps:
          - id: classes
            analysis: metric-pca
            size: %s
            samples: 100
            metrics: [paper, {type: operator-edit, operator: %s}]
        """;
    assertThatThrownBy(() -> Experiments.run(yaml.formatted(size, operator)))
        .hasMessageContainingAll(":8:", reason);
  }

  private static Table compare(String metric, String operator) {
    String yaml =
        """
        name: agreement
        seed: 1
        steps:
          - id: both
            analysis: agreement
            first: %s
            second: {type: operator-edit, operator: %s}
        """;
    return Experiments.run(yaml.formatted(metric, operator), Agreement.class)
        .get("both")
        .table("agreement");
  }

  @Extension(name = "agreement", description = "Compares two metrics on all permutations up to 7")
  record Agreement(
      @Param(description = "One metric") Configured<Metric> first,
      @Param(description = "The other") Configured<Metric> second)
      implements Analysis {
    @Override
    public Plan plan(PlanContext context) {
      return Plan.of(List.of(), results -> Findings.builder().table(compare()).build());
    }

    private Table compare() {
      Metric one = first.create();
      Metric other = second.create();
      int[] comparedAndUnequal = new int[2];
      for (int size = 1; size <= 7; size++) {
        Permutation reference = Permutation.random(size, new SplittableRandom(size));
        forEachOrder(
            reference.mutableCopy(),
            0,
            p -> {
              comparedAndUnequal[0]++;
              if (one.distance(p, reference) != other.distance(p, reference)) {
                comparedAndUnequal[1]++;
              }
            });
      }
      return Table.builder("agreement", "Agreement", "compared", "unequal")
          .row(comparedAndUnequal[0], comparedAndUnequal[1])
          .build();
    }

    private static void forEachOrder(MutablePermutation p, int from, Consumer<Permutation> action) {
      if (from == p.size()) {
        action.accept(p);
      }
      for (int i = from; i < p.size(); i++) {
        p.swap(from, i);
        forEachOrder(p, from + 1, action);
        p.swap(from, i);
      }
    }
  }
}
