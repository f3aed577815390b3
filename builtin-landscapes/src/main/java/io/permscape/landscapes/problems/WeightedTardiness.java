package io.permscape.landscapes.problems;

import io.permscape.api.Edit;
import io.permscape.api.Figure;
import io.permscape.api.Permutation;
import java.util.List;
import java.util.Optional;

/**
 * Total weighted tardiness on one machine. Immutable.
 *
 * <p>Jobs outside an edit's range finish when they did, so only the range is priced.
 */
public final class WeightedTardiness implements Pictured {
  private final long[] times;
  private final long[] weights;
  private final long[] dueDates;
  private final Scale clockScale;
  private final Scale scale;

  /** Takes each job's numbers, and the scales of a time and of a weight multiplied by one. */
  public WeightedTardiness(
      long[] times, long[] weights, long[] dueDates, Scale clockScale, Scale scale) {
    this.times = times;
    this.weights = weights;
    this.dueDates = dueDates;
    this.clockScale = clockScale;
    this.scale = scale;
  }

  @Override
  public int size() {
    return times.length;
  }

  @Override
  public double cost(Permutation p) {
    return scale.value(penalty(p, 0, size(), 0));
  }

  @Override
  public double costAfter(Edit edit, double before) {
    int from = edit.from();
    int to = edit.to();
    if (2 * (to - from) > size()) {
      return cost(edit.after());
    }
    long start = 0;
    for (int i = 0; i < from; i++) {
      start += times[edit.after().get(i)];
    }
    return scale.plus(
        before, penalty(edit.after(), from, to, start) - penalty(edit.before(), from, to, start));
  }

  private long penalty(Permutation p, int from, int to, long start) {
    long clock = start;
    long sum = 0;
    for (int i = from; i < to; i++) {
      int job = p.get(i);
      clock += times[job];
      sum += weights[job] * Times.later(clock - dueDates[job], 0);
    }
    return sum;
  }

  @Override
  public Optional<Figure> draw(Permutation p, List<String> names) {
    Gantt gantt = new Gantt("jobs", clockScale, names);
    long clock = 0;
    for (int job : p.toArray()) {
      gantt.add(job, clock, clock + times[job], dueDates[job]);
      clock += times[job];
    }
    return gantt.figure();
  }

  @Override
  public double effort() {
    return 3.0 * size();
  }
}
