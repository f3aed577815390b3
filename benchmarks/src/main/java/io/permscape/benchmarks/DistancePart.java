package io.permscape.benchmarks;

import io.permscape.benchmarks.Scoreboard.Unit;
import io.permscape.benchmarks.rival.RivalMetrics;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times each metric alone with JMH, in a new virtual machine for each side and size. */
record DistancePart(Scoreboard board, boolean smoke) {
  private static final double CHECKED_STEPS = 1e7;

  /** Returns the metrics that both sides have. */
  static List<String> metrics() {
    return Stream.concat(RivalMetrics.PAPER.stream(), RivalMetrics.OTHERS.stream()).toList();
  }

  void run(List<String> metrics) throws RunnerException {
    double gap = 0;
    for (String metric : metrics) {
      for (int size : sizes(metric)) {
        // The rival takes half a minute to build its table of reversals for ten elements.
        gap = Math.max(gap, largestGap(metric, metric.equals("reversal-edit") ? 8 : size));
        board.faster(
            metric + ", n = " + size,
            Unit.NANOSECONDS,
            nanoseconds(DistanceBenchmark.OURS, metric, size),
            nanoseconds(DistanceBenchmark.RIVAL, metric, size),
            metric.equals("kendall-tau") && size == 100 ? 10 : 1);
      }
    }
    board.agree("Distances, modulo 2^32 since the rival's sums overflow", gap, 1e-9);
  }

  private static List<Integer> sizes(String metric) {
    return metric.equals("reversal-edit") ? List.of(10) : List.of(10, 100, 10_000);
  }

  private static double largestGap(String metric, int size) {
    IntToDoubleFunction ours = DistanceBenchmark.distances(DistanceBenchmark.OURS, metric, size);
    IntToDoubleFunction theirs = DistanceBenchmark.distances(DistanceBenchmark.RIVAL, metric, size);
    double affordable = CHECKED_STEPS / DistanceBenchmark.builtIn(metric).effort(size);
    double gap = 0;
    for (int pair = 0; pair < DistanceBenchmark.pairs(size) && pair < affordable; pair++) {
      double difference = ours.applyAsDouble(pair) - theirs.applyAsDouble(pair);
      gap = Math.max(gap, Math.abs(Math.IEEEremainder(difference, 0x1p32)));
    }
    return gap;
  }

  /** Returns the median of the iterations, which one pause cannot move. */
  private double nanoseconds(String side, String metric, int size) throws RunnerException {
    TimeValue iteration = TimeValue.milliseconds(smoke ? 20 : 100);
    Options options =
        new OptionsBuilder()
            .include(DistanceBenchmark.class.getName())
            .param("side", side)
            .param("metric", metric)
            .param("size", Integer.toString(size))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            // In a run this short, first touches of fresh memory would count against the rival.
            // This collector reuses one young generation, which is touched before the run.
            .jvmArgs("-XX:+UseSerialGC", "-Xms48m", "-Xmn16m", "-XX:+AlwaysPreTouch")
            .warmupIterations(6)
            .warmupTime(iteration)
            .measurementIterations(3)
            .measurementTime(iteration)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
  }
}
