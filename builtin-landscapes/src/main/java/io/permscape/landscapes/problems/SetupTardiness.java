package io.permscape.landscapes.problems;

import io.permscape.api.Figure;
import io.permscape.api.Permutation;
import java.util.List;
import java.util.Optional;

/** Total weighted tardiness on one machine, whose setup depends on the job before. Immutable. */
public final class SetupTardiness implements Pictured {
  private final long[] spans;
  private final long[] weights;
  private final long[] dueDates;
  private final Scale clockScale;
  private final Scale scale;

  /**
   * Takes the scales of a time and of a weight multiplied by one.
   *
   * @param spans each job's setup and processing together: a row for when it comes first, and then
   *     a row for each job that it may follow
   */
  public SetupTardiness(
      long[] spans, long[] weights, long[] dueDates, Scale clockScale, Scale scale) {
    this.spans = spans;
    this.weights = weights;
    this.dueDates = dueDates;
    this.clockScale = clockScale;
    this.scale = scale;
  }

  @Override
  public int size() {
    return weights.length;
  }

  @Override
  public double cost(Permutation p) {
    long clock = 0;
    long sum = 0;
    int row = 0;
    for (int i = 0; i < weights.length; i++) {
      int job = p.get(i);
      clock += spans[row + job];
      sum += weights[job] * Times.later(clock - dueDates[job], 0);
      row = (job + 1) * weights.length;
    }
    return scale.value(sum);
  }

  @Override
  public Optional<Figure> draw(Permutation p, List<String> names) {
    Gantt gantt = new Gantt("jobs, with their setups", clockScale, names);
    long clock = 0;
    int row = 0;
    for (int job : p.toArray()) {
      gantt.add(job, clock, clock + spans[row + job], dueDates[job]);
      clock += spans[row + job];
      row = (job + 1) * weights.length;
    }
    return gantt.figure();
  }

  @Override
  public double effort() {
    return 3.0 * size();
  }
}
