package io.permscape.analyses.localoptima;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.ClimbRule;
import io.permscape.api.Configured;
import io.permscape.api.Metric;
import io.permscape.api.MutationOperator;
import java.util.List;
import java.util.Optional;

/**
 * The climbs of one operator on one landscape.
 *
 * @param listed whether they try the whole neighbourhood, rather than samples of it
 */
record ClimbSet(
    Subject subject,
    String operator,
    List<Configured<Metric>> metrics,
    boolean listed,
    List<ClimbTask> tasks) {

  /** A climb tries about this many times the moves that prove its end. */
  private static final double PASSES = 8;

  private static final double TASK_EFFORT = 2e8;

  static ClimbSet of(
      Subject subject,
      Configured<MutationOperator> operator,
      List<Configured<Metric>> metrics,
      int starts,
      Optional<Long> patience) {
    ClimbRule rule = ClimbRule.of(operator.create(), subject.size(), patience);
    double effort = 2000 + PASSES * (double) rule.patience() * subject.moveEffort();
    List<ClimbTask> tasks =
        Batch.split(starts, (long) (TASK_EFFORT / effort)).stream()
            .map(b -> new ClimbTask(subject.landscape(), operator, rule, b, effort))
            .toList();
    return new ClimbSet(subject, operator.label(), metrics, rule.listed(), tasks);
  }
}
