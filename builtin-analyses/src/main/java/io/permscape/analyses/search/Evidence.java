package io.permscape.analyses.search;

import io.permscape.analyses.ProblemClass;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How well each class explains the changes of cost in a sample of pairs.
 *
 * @param level whether no pair differed in cost
 * @param candidates strongest first; none if the changes did not vary
 */
record Evidence(long pairs, boolean level, List<Candidate> candidates) {
  /** Above what the strongest of five correlations reaches by chance, and too weak to act on. */
  static final double WEAKEST = 0.05;

  private static final int RESAMPLES = 1000;

  /** A value with its 95% percentile bootstrap interval. */
  record Bounded(double value, double low, double high) {}

  /**
   * A class that the problem may belong to.
   *
   * @param correlation between the change of cost and the distance under the class's anchor
   * @param gap how far that lies below the strongest class's
   */
  record Candidate(ProblemClass problemClass, Bounded correlation, Bounded gap) {}

  /** Weighs the blocks of {@link Probe}. */
  static Evidence of(List<double[]> blocks, RandomGenerator random) {
    Moments all = Moments.merged(Probe.VARIABLES, blocks, 0);
    ProblemClass[] classes = ProblemClass.values();
    List<Integer> anchors =
        IntStream.range(0, classes.length)
            .boxed()
            .filter(anchor -> all.correlation(anchor, Probe.CHANGE).isPresent())
            .sorted(Comparator.comparingDouble(anchor -> -correlation(all, anchor)))
            .toList();
    List<Moments> resamples =
        Stream.generate(() -> resample(blocks, random)).limit(RESAMPLES).toList();
    List<Candidate> candidates = new ArrayList<>();
    for (int anchor : anchors) {
      candidates.add(
          new Candidate(
              classes[anchor],
              bounded(m -> correlation(m, anchor), all, resamples),
              bounded(
                  m -> correlation(m, anchors.get(0)) - correlation(m, anchor), all, resamples)));
    }
    return new Evidence(all.count(), all.mean(Probe.CHANGE) == 0, List.copyOf(candidates));
  }

  private static Moments resample(List<double[]> blocks, RandomGenerator random) {
    List<double[]> drawn = new ArrayList<>(blocks.size());
    for (int i = 0; i < blocks.size(); i++) {
      drawn.add(blocks.get(random.nextInt(blocks.size())));
    }
    return Moments.merged(Probe.VARIABLES, drawn, 0);
  }

  /** A resample in which the cost never changes is no evidence for any class. */
  private static double correlation(Moments moments, int anchor) {
    return moments.correlation(anchor, Probe.CHANGE).orElse(0);
  }

  private static Bounded bounded(
      ToDoubleFunction<Moments> statistic, Moments all, List<Moments> resamples) {
    double[] values = resamples.stream().mapToDouble(statistic).toArray();
    Arrays.sort(values);
    int tail = RESAMPLES / 40;
    return new Bounded(statistic.applyAsDouble(all), values[tail - 1], values[RESAMPLES - tail]);
  }

  /** Tells whether the strongest class explains anything worth acting on. */
  boolean explains() {
    return !candidates.isEmpty() && candidates.get(0).correlation().low() > WEAKEST;
  }

  /** Tells whether the strongest class explains something, and surely leads the runner-up. */
  boolean clear() {
    return explains() && (candidates.size() == 1 || candidates.get(1).gap().low() > 0);
  }
}
