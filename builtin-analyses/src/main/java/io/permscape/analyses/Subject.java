package io.permscape.analyses;

import io.permscape.api.Configured;
import io.permscape.api.Figure;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.PlanContext;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Costs;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A landscape that a step works on. Of a family of random problems that is the first member.
 *
 * @param problem that member, for the planning thread alone
 */
public record Subject(Configured<Landscape> landscape, Landscape problem) {
  /** Members of a family with few different costs often agree on a permutation. */
  private static final int COMPARED = 16;

  /** Returns a step's subjects, of which there must be some. */
  public static List<Subject> of(List<Configured<Landscape>> landscapes, PlanContext context) {
    if (landscapes.isEmpty()) {
      throw InputException.inParameter(
          "landscapes", "there is no landscape to work on; declare one under \"landscapes\"");
    }
    return landscapes.stream().map(one -> new Subject(one, member(one, context))).toList();
  }

  /** Returns the member that is measured, for the calling thread. */
  public static Landscape member(Configured<Landscape> landscape, TaskContext context) {
    return context.instance(landscape, 0);
  }

  /** Tells whether a second member has other costs than the first. */
  public boolean isFamily(TaskContext context) {
    RandomGenerator random = context.random("family", landscape);
    Landscape family = landscape.create();
    if (family.instance(random).equals(family)) {
      return false;
    }
    Landscape second = context.instance(landscape, 1);
    return Stream.generate(() -> Permutation.random(size(), random))
        .limit(COMPARED)
        .anyMatch(p -> problem.cost(p) != second.cost(p));
  }

  /** Returns its name in results. */
  public String label() {
    return landscape.label();
  }

  /** Returns the number of elements. */
  public int size() {
    return problem.size();
  }

  /** Returns the rough number of steps to make one move and price it. */
  public double moveEffort() {
    return 30 + 0.2 * size() + 0.3 * problem.effort();
  }

  /**
   * Returns a line at its proven best cost, or else at that of the best solution that was given.
   */
  public Optional<Figure.Line> bestKnown() {
    double sign = Costs.sign(problem);
    OptionalDouble optimal = problem.optimalCost();
    return DoubleStream.concat(
            optimal.stream(), problem.optima().stream().mapToDouble(problem::cost))
        .boxed()
        .min(Comparator.comparingDouble(cost -> sign * cost))
        .map(
            cost ->
                new Figure.Line(
                    (optimal.isPresent() ? "optimum, " : "given solution, ") + Prose.cost(cost),
                    cost,
                    0));
  }

  /** Returns what the landscape wants the user told, under its label. */
  public List<String> notes() {
    return problem.notes().stream().map(note -> label() + ": " + note).toList();
  }
}
