package io.permscape.analyses.diagnosis;

import io.permscape.analyses.ProblemClass;
import io.permscape.analyses.Subject;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.PlanContext;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Measures pairs of a parent and its child: the distance under each class's anchor, and the size of
 * the change of cost. It belongs to one thread.
 */
final class Pairs {
  /** The variable that holds the change of cost; each class's anchor comes before it. */
  static final int CHANGE = ProblemClass.values().length;

  static final int VARIABLES = CHANGE + 1;

  private static final int STEPS_PER_ELEMENT = 60;

  /** A move that changes nothing is drawn again, up to this often. */
  private static final int MOST_DRAWS = 100;

  /** What is sampled: always with the same operators, so that no plugin can move a class. */
  record Design(
      Configured<Landscape> landscape,
      List<Configured<MutationOperator>> operators,
      List<Configured<Metric>> anchors) {

    static Design of(Subject subject, PlanContext context) {
      return new Design(
          subject.landscape(),
          Stream.of("paper", "rotation")
              .flatMap(name -> context.select(MutationOperator.class, name).stream())
              .filter(operator -> operator.create().refusal(subject.size()).isEmpty())
              .toList(),
          Arrays.stream(ProblemClass.values())
              .map(problemClass -> context.select(Metric.class, problemClass.anchor()).get(0))
              .toList());
    }
  }

  final Landscape problem;
  final List<MutationOperator> operators;
  private final List<Metric> anchors;
  private final MutablePermutation child;
  private final double[] values = new double[VARIABLES];

  Pairs(Design design, TaskContext context) {
    problem = Subject.member(design.landscape, context);
    operators = design.operators.stream().map(Configured::create).toList();
    anchors = design.anchors.stream().map(Configured::create).toList();
    child = Permutation.identity(problem.size()).mutableCopy();
  }

  /** Returns the rough number of steps for one pair. */
  static double effort(Subject subject) {
    return 2 * subject.problem().effort() + (double) STEPS_PER_ELEMENT * subject.size();
  }

  /**
   * Adds a pair, made by the operator whose turn it is. A child that equals its parent would be at
   * no distance with no change of cost, and so lend every class a correlation on any problem.
   */
  void add(Permutation parent, double cost, int turn, RandomGenerator random, Moments moments) {
    child.setTo(parent);
    for (int draw = 0; draw < MOST_DRAWS && child.equals(parent); draw++) {
      operators.get(turn % operators.size()).mutate(child, random);
    }
    if (!child.equals(parent)) {
      for (int anchor = 0; anchor < CHANGE; anchor++) {
        values[anchor] = anchors.get(anchor).distance(parent, child);
      }
      values[CHANGE] = Math.abs(Costs.change(cost, problem.costAfter(child.edit(), cost)));
      moments.add(values);
    }
  }
}
