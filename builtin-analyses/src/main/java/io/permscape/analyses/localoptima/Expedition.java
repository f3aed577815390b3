package io.permscape.analyses.localoptima;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.api.Configured;
import io.permscape.api.Metric;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import java.util.List;
import java.util.Optional;

/**
 * The climbs of one operator on one landscape.
 *
 * @param listed whether they try the whole neighbourhood, rather than samples of it
 */
record Expedition(
    Subject subject,
    String operator,
    List<Configured<Metric>> metrics,
    boolean listed,
    List<ClimbTask> tasks) {

  // Neighbourhoods of up to n^4 moves, within these bounds, are listed. Larger ones, such as the
  // n! of a scramble, would take minutes or years for each climb.
  private static final double ALWAYS_LISTED = 1e5;
  private static final double MOST_LISTED = 2e7;

  /** A climb tries about this many times the moves that prove its end. */
  private static final double PASSES = 8;

  private static final double TASK_EFFORT = 2e8;

  static Expedition of(
      Subject subject,
      Configured<MutationOperator> operator,
      List<Configured<Metric>> metrics,
      int starts,
      Optional<Long> patience) {
    long size = subject.size();
    double affordable =
        Math.max(ALWAYS_LISTED, Math.min(MOST_LISTED, StrictMath.pow((double) size, 4)));
    long limit = Math.max((long) affordable, patience.orElse(0L));
    Optional<Long> count =
        operator
            .create()
            .neighbourhood(subject.size())
            .map(Neighbourhood::count)
            .filter(moves -> moves <= limit);
    long failures =
        count.or(() -> patience).orElse(Math.max(1000, Math.min(1_000_000, 10 * size * size)));
    boolean listed = count.isPresent();
    double effort = 2000 + PASSES * (double) failures * subject.moveEffort();
    List<ClimbTask> tasks =
        Batch.split(starts, (long) (TASK_EFFORT / effort)).stream()
            .map(b -> new ClimbTask(subject.landscape(), operator, listed, failures, b, effort))
            .toList();
    return new Expedition(subject, operator.label(), metrics, listed, tasks);
  }
}
