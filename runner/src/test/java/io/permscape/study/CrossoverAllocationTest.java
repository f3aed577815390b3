package io.permscape.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.experiment.Selection;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Runs the search genetic as an experiment does, behind all the guards. */
class CrossoverAllocationTest {
  private static final Catalog CATALOG = Catalog.of(Discovery.builtIn());

  @Test
  void aChildAllocatesNothing() {
    List<Configured<CrossoverOperator>> all =
        Selection.select(CATALOG, CrossoverOperator.class, List.of("all"));
    assertThat(all).hasSize(12);
    for (Configured<CrossoverOperator> crossover : all) {
      long extra = bytes(crossover, 400) - bytes(crossover, 100);

      // The least object has 16 bytes. Members get their scratch arrays over some generations.
      assertThat(extra / (300 * 99.0)).as(crossover.label()).isLessThan(1);
    }
  }

  private static long bytes(Configured<CrossoverOperator> crossover, int generations) {
    Search search =
        named(Search.class, "genetic").withCrossover(Optional.of(crossover.create())).orElseThrow();
    Landscape problem =
        Selection.configure(CATALOG, Landscape.class, Map.of("type", "random-tsp", "size", "70"))
            .create()
            .instance(new SplittableRandom(1));
    MutationOperator swap = named(MutationOperator.class, "swap");
    SearchRun run =
        new SearchRun(problem, 100, search.evaluationsBy(generations, 100).orElseThrow());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    search.search(new SearchRun(problem, 100, 2000), swap, new SplittableRandom(2));
    long start = threads.getCurrentThreadAllocatedBytes();
    search.search(run, swap, new SplittableRandom(1));
    return threads.getCurrentThreadAllocatedBytes() - start;
  }

  private static <T> T named(Class<T> kind, String name) {
    return Selection.select(CATALOG, kind, List.of(name)).get(0).create();
  }
}
