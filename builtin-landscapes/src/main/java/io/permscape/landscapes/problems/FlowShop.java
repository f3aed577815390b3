package io.permscape.landscapes.problems;

import io.permscape.api.Edit;
import io.permscape.api.Figure;
import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The permutation flow shop, judged by the times at which the jobs leave the last machine.
 *
 * <p>An edit is priced by running only its range, between the head and the tail of the schedule
 * (Taillard, 1990). Heads and tails are kept from call to call and extended where the jobs differ,
 * so no edit costs more steps than a full evaluation, whichever parent it has. Flow time has no
 * tail, and is run from the head to the end.
 */
public final class FlowShop implements Pictured {
  private final int jobs;
  private final int machines;
  private final long[] times;
  private final Scale scale;
  private final ShopObjective objective;
  private final long[] finish;
  private final End head;
  private final End tail;

  /** Takes each job's time on each machine, job by job. */
  public FlowShop(int jobs, int machines, long[] times, Scale scale, ShopObjective objective) {
    this.jobs = jobs;
    this.machines = machines;
    this.times = times;
    this.scale = scale;
    this.objective = objective;
    finish = new long[machines];
    head = new End(true);
    tail = new End(false);
  }

  @Override
  public int size() {
    return jobs;
  }

  @Override
  public double cost(Permutation p) {
    Arrays.fill(finish, 0);
    long flowTime = run(p, 0, jobs);
    return scale.value(objective == ShopObjective.MAKESPAN ? finish[machines - 1] : flowTime);
  }

  @Override
  public double costAfter(Edit edit, double before) {
    if (edit.from() == edit.to()) {
      return before;
    }
    Permutation child = edit.after();
    int headRow = head.reach(child, edit.from());
    System.arraycopy(head.spans, headRow, finish, 0, machines);
    if (objective == ShopObjective.FLOW_TIME) {
      return scale.value(head.sums[edit.from()] + run(child, edit.from(), jobs));
    }
    int tailRow = tail.reach(child, jobs - edit.to());
    run(child, edit.from(), edit.to());
    long makespan = 0;
    for (int m = 0; m < machines; m++) {
      makespan = Math.max(makespan, finish[m] + tail.spans[tailRow + machines - 1 - m]);
    }
    return scale.value(makespan);
  }

  /** Runs the jobs of a range, and returns the sum of the times at which they finish. */
  private long run(Permutation p, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      int row = p.get(i) * machines;
      long done = 0;
      for (int m = 0; m < machines; m++) {
        done = Times.later(done, finish[m]) + times[row + m];
        finish[m] = done;
      }
      sum += done;
    }
    return sum;
  }

  @Override
  public Optional<Figure> draw(Permutation p, List<String> names) {
    Gantt gantt = new Gantt("machine", scale, names);
    Arrays.fill(finish, 0);
    for (int i = 0; i < jobs; i++) {
      run(p, i, i + 1);
      for (int m = 0; m < machines; m++) {
        gantt.add(
            p.get(i),
            Integer.toString(m + 1),
            finish[m] - times[p.get(i) * machines + m],
            finish[m]);
      }
    }
    return gantt.figure();
  }

  @Override
  public double effort() {
    return 2.0 * jobs * machines;
  }

  /** One end of the latest schedule. The tail is the head of the shop run backwards. */
  private final class End {
    private final boolean front;
    private final int[] known = new int[jobs];
    private int knownCount;

    /** Row k has the time at which the outermost k jobs have left each machine. */
    final long[] spans = new long[(jobs + 1) * machines];

    /** At k is the sum of the times at which those jobs have left the last of them. */
    final long[] sums = new long[jobs + 1];

    End(boolean front) {
      this.front = front;
    }

    /** Works out the row for that many outermost jobs of a schedule, and returns its start. */
    int reach(Permutation p, int count) {
      int k = 0;
      while (k < count && k < knownCount && known[k] == job(p, k)) {
        k++;
      }
      for (; k < count; k++) {
        append(k, job(p, k));
      }
      return count * machines;
    }

    private int job(Permutation p, int k) {
      return p.get(front ? k : jobs - 1 - k);
    }

    private void append(int k, int job) {
      int row = k * machines;
      int step = front ? 1 : -1;
      int time = job * machines + (front ? 0 : machines - 1);
      long done = 0;
      for (int m = 0; m < machines; m++, time += step) {
        done = Times.later(done, spans[row + m]) + times[time];
        spans[row + machines + m] = done;
      }
      sums[k + 1] = sums[k] + done;
      known[k] = job;
      knownCount = k + 1;
    }
  }
}
