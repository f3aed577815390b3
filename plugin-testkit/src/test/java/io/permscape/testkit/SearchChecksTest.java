package io.permscape.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class SearchChecksTest {
  private static final String BUDGET = "keeps to any budget, and prices truly, at every size";

  /** A descent, with one of several faults or none. */
  private record Descent(String fault) implements Search {
    @Override
    public void search(SearchRun run, MutationOperator operator, RandomGenerator given) {
      RandomGenerator random = fault.equals("own seed") ? new SplittableRandom() : given;
      MutablePermutation current = Permutation.random(run.size(), random).mutableCopy();
      MutablePermutation child = current.mutableCopy();
      double cost = run.cost(current);
      while (!run.isOver() || fault.equals("endless")) {
        child.setTo(current);
        if (fault.equals("own moves")) {
          child.swap(0, random.nextInt(run.size()));
        } else {
          operator.mutate(child, random);
        }
        double after = run.costAfter(child.edit(), cost);
        if (fault.equals("uphill") ? after >= cost : after <= cost) {
          current.setTo(child);
          cost = fault.equals("stale cost") ? cost : after;
        }
      }
    }

    @Override
    public OptionalLong evaluationsBy(int generation, int population) {
      return fault.equals("level generations") ? OptionalLong.of(population) : OptionalLong.empty();
    }
  }

  private static Results check(String fault) {
    return new Results(Checks.search(() -> new Descent(fault)));
  }

  @Test
  void aSoundSearchPasses() {
    assertThat(check("none").failed()).isEmpty();
    assertThat(check("none").named(Checks.Status.PASSED)).hasSize(4);
  }

  @Test
  void eachFaultFailsItsCheck() {
    assertThat(check("endless").failure(BUDGET)).contains("budget of 1", "isOver()");
    assertThat(check("stale cost").failure(BUDGET)).contains("to costAfter as the cost of");
    assertThat(check("own moves").onlyFailure("makes its moves with the operator"))
        .contains("mutate");
    assertThat(check("own seed").onlyFailure("makes the same run from the same seed"))
        .contains("generator");
    assertThat(check("uphill").onlyFailure("seeks low costs")).contains("lower is always better");
    assertThat(check("level generations").onlyFailure("counts more evaluations in each generation"))
        .contains("generation 2");
  }
}
