package io.permscape.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.experiment.Selection;
import io.permscape.random.Streams;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnmadeMovesTest {
  private static final Catalog CATALOG = Catalog.of(Discovery.builtIn());
  private static final Streams STREAMS = new Streams(3, "unmade");

  /** A problem as a plugin of release 1.0 would give it, with every cost worked out in full. */
  private record Plain(Landscape problem) implements Landscape {
    @Override
    public int size() {
      return problem.size();
    }

    @Override
    public double cost(Permutation p) {
      return problem.cost(p);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"evolution", "annealing", "late-acceptance"})
  void aSearchTakesTheSameStepsAsWithFullEvaluation(String name) {
    Configured<Search> search = Selection.select(CATALOG, Search.class, List.of(name)).get(0);
    for (String type : List.of("random-tsp", "random-atsp")) {
      for (int size : new int[] {3, 4, 5, 23}) {
        Landscape tour =
            STREAMS.instance(
                Selection.configure(CATALOG, Landscape.class, Map.of("type", type, "size", size)),
                0);
        for (Configured<MutationOperator> operator :
            Selection.select(CATALOG, MutationOperator.class, List.of("all"))) {
          SearchRun fast = new SearchRun(tour, 7, 10, 100, 2000);
          SearchRun plain = new SearchRun(new Plain(tour), 7, 10, 100, 2000);
          RandomGenerator one = STREAMS.random(operator);
          RandomGenerator other = STREAMS.random(operator);

          search.create().search(fast, operator.create(), one);
          search.create().search(plain, operator.create(), other);

          assertThat(fast.curve()).as("%s on %s %s", operator, type, size).isEqualTo(plain.curve());
          assertThat(fast.best()).isEqualTo(plain.best());
          assertThat(one.nextLong()).isEqualTo(other.nextLong());
        }
      }
    }
  }
}
