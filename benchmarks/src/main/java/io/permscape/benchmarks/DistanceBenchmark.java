package io.permscape.benchmarks;

import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.benchmarks.rival.RivalMetrics;
import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.experiment.Selection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cicirello.permutations.distance.PermutationDistanceMeasurerDouble;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One distance between two random permutations, with nothing prepared. Both sides go round the same
 * pairs, of which there are too many for the branch predictor to learn.
 */
@State(Scope.Thread)
public class DistanceBenchmark {
  static final String OURS = "permscape";
  static final String RIVAL = "rival";

  private static final int ELEMENTS_IN_ALL = 160_000;

  /** Whose distance is measured. */
  @Param({OURS, RIVAL})
  public String side = OURS;

  /** The metric's name. */
  @Param("kendall-tau")
  public String metric = "";

  /** The number of elements. */
  @Param("100")
  public int size;

  private IntToDoubleFunction distanceOfPair = pair -> 0;
  private int pairs;
  private int next;

  /** Called by JMH. */
  public DistanceBenchmark() {}

  /** Draws the pairs. */
  @Setup
  public void drawPairs() {
    pairs = pairs(size);
    distanceOfPair = distances(side, metric, size);
  }

  /** Returns the distance of the next pair. */
  @Benchmark
  public double distance() {
    next = next + 1 == pairs ? 0 : next + 1;
    return distanceOfPair.applyAsDouble(next);
  }

  static int pairs(int size) {
    return Math.min(4096, ELEMENTS_IN_ALL / size);
  }

  /** Returns one side's distance for each pair, by the pair's number. */
  static IntToDoubleFunction distances(String side, String metric, int size) {
    SplittableRandom random = new SplittableRandom(size);
    Permutation[] ours =
        Stream.generate(() -> Permutation.random(size, random))
            .limit(pairs(size) + 1L)
            .toArray(Permutation[]::new);
    if (side.equals(OURS)) {
      Metric measure = builtIn(metric);
      return pair -> measure.distance(ours[pair], ours[pair + 1]);
    }
    org.cicirello.permutations.Permutation[] theirs =
        Stream.of(ours)
            .map(p -> new org.cicirello.permutations.Permutation(p.toArray()))
            .toArray(org.cicirello.permutations.Permutation[]::new);
    PermutationDistanceMeasurerDouble measure = RivalMetrics.named(metric, size);
    return pair -> measure.distancef(theirs[pair], theirs[pair + 1]);
  }

  /** Returns a metric as an analysis gets it, with the runner's checks around it. */
  static Metric builtIn(String name) {
    Catalog catalog = Catalog.of(Discovery.builtIn());
    return Selection.select(catalog, Metric.class, List.of(name)).get(0).create();
  }
}
