package io.permscape.analyses.fdc;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.NearestOptimum;
import io.permscape.analyses.verdicts.Correlation;
import io.permscape.analyses.verdicts.Folds;
import io.permscape.api.Configured;
import io.permscape.api.Mark;
import io.permscape.api.Metric;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * The sampling of one landscape. Metrics with the same number of samples share their tasks.
 *
 * @param metrics those that are measured
 * @param tooSlow the labels of those that are not
 */
record Sampling(
    Subject subject,
    Targets reference,
    List<Configured<Metric>> metrics,
    List<String> tooSlow,
    List<SampleTask> tasks) {

  private static final long USUAL_SAMPLES = 100_000;
  private static final long FEWEST_SAMPLES = 100;
  private static final double USUAL_EFFORT = 3e9;
  private static final double MOST_EFFORT = 5e10;

  static Sampling of(
      Subject subject, Targets reference, List<Configured<Metric>> metrics, Optional<Long> asked) {
    List<Configured<Metric>> measured = new ArrayList<>();
    List<String> tooSlow = new ArrayList<>();
    Map<Long, List<Configured<Metric>>> bySamples = new TreeMap<>();
    for (Configured<Metric> metric : metrics) {
      double effort = effortEach(subject, reference, List.of(metric));
      if (asked.isEmpty() && effort * FEWEST_SAMPLES > MOST_EFFORT) {
        tooSlow.add(metric.label());
      } else {
        measured.add(metric);
        long samples = asked.orElseGet(() -> affordable(effort));
        bySamples.computeIfAbsent(samples, unused -> new ArrayList<>()).add(metric);
      }
    }
    // The length depends on no metric, so that each sees the same samples whichever others join.
    double perSample = (double) subject.size() * equivalents(subject).count(subject.size());
    long length = (long) Math.max(25, Math.min(25_000, 1e7 / perSample));
    List<SampleTask> tasks = new ArrayList<>();
    bySamples.forEach(
        (samples, group) -> {
          double effort = effortEach(subject, reference, group);
          for (Batch batch : Batch.split(samples, length)) {
            tasks.add(
                new SampleTask(
                    subject.landscape(), reference.solutions(), List.copyOf(group), batch, effort));
          }
        });
    return new Sampling(subject, reference, measured, tooSlow, tasks);
  }

  private static Equivalents equivalents(Subject subject) {
    return Equivalents.under(subject.problem().symmetries());
  }

  private static double effortEach(
      Subject subject, Targets reference, List<Configured<Metric>> metrics) {
    double distances =
        metrics.stream()
            .mapToDouble(
                m -> NearestOptimum.effort(m.create(), subject.size(), equivalents(subject)))
            .sum();
    return subject.problem().effort() + reference.solutions().size() * distances;
  }

  private static long affordable(double effortEach) {
    return LongStream.of(USUAL_SAMPLES, 30_000, 10_000, 3000, 1000, 300)
        .filter(samples -> (double) samples * effortEach <= USUAL_EFFORT)
        .findFirst()
        .orElse(FEWEST_SAMPLES);
  }

  /** Merges the results of the tasks into a reading for each metric. */
  List<Correlation> readings(List<double[]> results) {
    return metrics.stream().map(metric -> reading(metric, results)).toList();
  }

  private Correlation reading(Configured<Metric> metric, List<double[]> results) {
    Moments moments = new Moments(2);
    Folds folds = new Folds();
    List<Mark> points = new ArrayList<>();
    for (int t = 0; t < tasks.size(); t++) {
      SampleTask task = tasks.get(t);
      double[] result = results.get(t);
      int m = task.metrics().indexOf(metric);
      if (m >= 0) {
        moments.merge(Moments.fromArray(2, result, task.section(m)));
        folds.merge(result, task.section(m) + Moments.length(2));
        for (int k = 0; k < task.drawn(); k++) {
          points.add(Mark.point("", result[task.point(m, k)], result[task.point(m, k) + 1]));
        }
      }
    }
    return new Correlation(metric.label(), moments, folds, points);
  }
}
