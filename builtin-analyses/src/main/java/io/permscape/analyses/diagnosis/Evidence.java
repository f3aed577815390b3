package io.permscape.analyses.diagnosis;

import io.permscape.analyses.ProblemClass;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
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
 * @param weakest the correlation that a class must surely pass
 * @param candidates strongest first; none if the changes did not vary
 */
record Evidence(long pairs, boolean level, double weakest, List<Candidate> candidates) {
  /** Above what the strongest of five correlations reaches by chance, and too weak to act on. */
  private static final double WEAKEST = 0.05;

  private static final int RESAMPLES = 1000;

  /**
   * A class that the problem may belong to.
   *
   * @param correlation between the change of cost and the distance under the class's anchor
   * @param gap how far that lies below the strongest class's
   */
  record Candidate(ProblemClass problemClass, Interval correlation, Interval gap) {}

  /** Weighs the blocks of {@link Probe}. */
  static Evidence of(List<double[]> blocks, int size, RandomGenerator random) {
    Moments all = Moments.merged(Pairs.VARIABLES, blocks, 0);
    ProblemClass[] classes = ProblemClass.values();
    List<Integer> anchors =
        IntStream.range(0, classes.length)
            .boxed()
            .filter(anchor -> all.correlation(anchor, Pairs.CHANGE).isPresent())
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
    return new Evidence(
        all.count(), all.mean(Pairs.CHANGE) == 0, weakestAt(size), List.copyOf(candidates));
  }

  /**
   * A tiny problem has only about n! n² / 2 different pairs, however many are drawn, and random
   * costs correlate with anything by about one over the root of that.
   */
  private static double weakestAt(int size) {
    double pairs = size / 2.0 * size;
    for (int k = 2; k <= Math.min(size, 10); k++) {
      pairs *= k;
    }
    return Math.max(WEAKEST, Math.min(1, 4 / Math.sqrt(pairs)));
  }

  private static Moments resample(List<double[]> blocks, RandomGenerator random) {
    List<double[]> drawn = new ArrayList<>(blocks.size());
    for (int i = 0; i < blocks.size(); i++) {
      drawn.add(blocks.get(random.nextInt(blocks.size())));
    }
    return Moments.merged(Pairs.VARIABLES, drawn, 0);
  }

  /** A resample in which the cost never changes is no evidence for any class. */
  private static double correlation(Moments moments, int anchor) {
    return moments.correlation(anchor, Pairs.CHANGE).orElse(0);
  }

  private static Interval bounded(
      ToDoubleFunction<Moments> statistic, Moments all, List<Moments> resamples) {
    return Interval.byBootstrap(
        statistic.applyAsDouble(all), resamples.stream().mapToDouble(statistic).toArray());
  }

  /** Tells whether the strongest class explains anything worth acting on. */
  boolean explains() {
    return !candidates.isEmpty() && candidates.get(0).correlation().low() > weakest;
  }

  /** Tells whether the strongest class explains something, and surely leads the runner-up. */
  boolean clear() {
    return explains() && (candidates.size() == 1 || candidates.get(1).gap().low() > 0);
  }
}
