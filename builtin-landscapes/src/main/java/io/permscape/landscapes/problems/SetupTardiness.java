package io.permscape.landscapes.problems;

import io.permscape.api.Landscape;
import io.permscape.api.Permutation;

/** Total weighted tardiness on one machine, whose setup depends on the job before. Immutable. */
public final class SetupTardiness implements Landscape {
  private final long[] spans;
  private final long[] weights;
  private final long[] dueDates;
  private final Scale scale;

  /**
   * Takes the scale of a weight multiplied by a time.
   *
   * @param spans each job's setup and processing together: a row for when it comes first, and then
   *     a row for each job that it may follow
   */
  public SetupTardiness(long[] spans, long[] weights, long[] dueDates, Scale scale) {
    this.spans = spans;
    this.weights = weights;
    this.dueDates = dueDates;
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
  public double effort() {
    return 3.0 * size();
  }
}
