package io.permscape.analyses.sampling;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.api.Landscape;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A batch of points. The result holds the number and the cost of each. */
public record CostsTask(UniformPoints points, Batch batch, double effortEach) implements Task {
  /** The point of a number, and its cost. */
  public record Priced(long number, double cost) {}

  /** Returns the tasks for all the points. */
  public static List<CostsTask> of(
      Subject subject, UniformPoints points, Optional<Integer> samples) {
    double effort = 2000 + 5.0 * subject.size() + subject.problem().effort();
    return points.batches(subject.size(), samples, effort).stream()
        .map(batch -> new CostsTask(points, batch, effort))
        .toList();
  }

  /** Reads their results. */
  public static List<Priced> read(List<double[]> results) {
    List<Priced> all = new ArrayList<>();
    for (double[] result : results) {
      for (int at = 0; at < result.length; at += 2) {
        all.add(new Priced((long) result[at], result[at + 1]));
      }
    }
    return all;
  }

  @Override
  public double[] run(TaskContext context) {
    Landscape problem = Subject.member(points.landscape(), context);
    DoubleStream.Builder result = DoubleStream.builder();
    points
        .numbers(batch, problem)
        .forEach(
            k ->
                result.add((double) k).add(problem.cost(points.point(k, problem.size(), context))));
    return result.build().toArray();
  }

  @Override
  public double effort() {
    return effortEach * (double) batch.count();
  }
}
