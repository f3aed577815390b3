package io.permscape.landscapes.problems;

import io.permscape.api.Decoded;
import io.permscape.api.Figure;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The job shop. With m machines, element e stands for job e / m, and a job's k-th appearance is its
 * k-th operation. Each starts when its job and its machine are free, and fills no earlier gap.
 */
public final class JobShop implements Landscape {
  private final int machines;
  private final int[] machineOf;
  private final long[] times;
  private final Scale scale;
  private final ShopObjective objective;
  private final int[] jobOf;
  private final int[] next;
  private final long[] jobFree;
  private final long[] machineFree;

  /** Takes each operation's machine and time, job by job and in the order of processing. */
  public JobShop(
      int machines, int[] machineOf, long[] times, Scale scale, ShopObjective objective) {
    this.machines = machines;
    this.machineOf = machineOf;
    this.times = times;
    this.scale = scale;
    this.objective = objective;
    jobOf = IntStream.range(0, times.length).map(element -> element / machines).toArray();
    next = new int[times.length / machines];
    jobFree = new long[next.length];
    machineFree = new long[machines];
  }

  @Override
  public int size() {
    return times.length;
  }

  @Override
  public double cost(Permutation p) {
    restart();
    for (int i = 0; i < times.length; i++) {
      advance(jobOf[p.get(i)]);
    }
    return scale.value(outcome(objective));
  }

  private void restart() {
    for (int job = 0; job < next.length; job++) {
      next[job] = job * machines;
    }
    Arrays.fill(jobFree, 0);
    Arrays.fill(machineFree, 0);
  }

  /** Schedules a job's next operation. */
  private void advance(int job) {
    int operation = next[job]++;
    int machine = machineOf[operation];
    long end = Times.later(jobFree[job], machineFree[machine]) + times[operation];
    jobFree[job] = end;
    machineFree[machine] = end;
  }

  private long outcome(ShopObjective measure) {
    long outcome = 0;
    for (long end : jobFree) {
      outcome = measure == ShopObjective.MAKESPAN ? Math.max(outcome, end) : outcome + end;
    }
    return outcome;
  }

  /** Schedules every operation, and returns the time at which each ends. */
  private long[] ends(Permutation p) {
    restart();
    long[] ends = new long[times.length];
    for (int i = 0; i < times.length; i++) {
      int job = jobOf[p.get(i)];
      advance(job);
      ends[next[job] - 1] = jobFree[job];
    }
    return ends;
  }

  @Override
  public Optional<Decoded> decodeSolution(Permutation p) {
    long[] ends = ends(p);
    Table.Builder table =
        Table.builder("schedule", "Schedule", "job", "operation", "machine", "start", "end")
            .caption("A row for each operation. Jobs, operations and machines count from 1.");
    for (int k = 0; k < ends.length; k++) {
      table.row(
          jobOf[k] + 1,
          k % machines + 1,
          machineOf[k] + 1,
          scale.cell(ends[k] - times[k]),
          scale.cell(ends[k]));
    }
    return Optional.of(
        new Decoded(
            "a feasible schedule, with makespan %s and total flow time %s"
                .formatted(
                    scale.show(outcome(ShopObjective.MAKESPAN)),
                    scale.show(outcome(ShopObjective.FLOW_TIME))),
            Optional.of(table.build())));
  }

  @Override
  public Optional<Figure> drawSolution(Permutation p) {
    long[] ends = ends(p);
    Gantt gantt = new Gantt("machine", scale, List.of());
    IntStream.range(0, ends.length)
        .boxed()
        .sorted(Comparator.comparingInt(k -> machineOf[k]))
        .forEach(
            k ->
                gantt.add(
                    jobOf[k], Integer.toString(machineOf[k] + 1), ends[k] - times[k], ends[k]));
    return gantt.figure();
  }

  @Override
  public double effort() {
    return 4.0 * times.length;
  }
}
