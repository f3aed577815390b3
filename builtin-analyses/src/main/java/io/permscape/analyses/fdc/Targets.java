package io.permscape.analyses.fdc;

import io.permscape.analyses.Prose;
import io.permscape.analyses.optima.Solution;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.toolkit.climbing.Costs;
import java.util.ArrayList;
import java.util.List;

/**
 * The solutions that distances are measured to, and how far they can be trusted.
 *
 * @param passedOver whether there were others: worse ones listed, or more ties found than are kept
 */
record Targets(List<Permutation> solutions, Basis basis, double cost, boolean passedOver) {
  /** Of the ties that a search finds; each takes as long to measure to as the first. */
  static final int MOST_FOUND = 32;

  enum Basis {
    OPTIMUM("optimum"),
    GIVEN("given"),
    BEST_FOUND("best-found");

    final String label;

    Basis(String label) {
      this.label = label;
    }
  }

  /** Returns the best of the solutions that a landscape lists, of which there are some. */
  static Targets known(Landscape problem) {
    List<Solution> listed =
        problem.optima().stream()
            .distinct()
            .map(p -> new Solution(p.snapshot(), problem.cost(p)))
            .toList();
    List<Solution> best = best(listed, problem);
    return new Targets(
        best.stream().map(Solution::permutation).toList(),
        problem.optimalCost().isPresent() ? Basis.OPTIMUM : Basis.GIVEN,
        best.get(0).cost(),
        best.size() < listed.size());
  }

  /** Returns the best results of some {@link SearchTask}s, taking one from each in turn. */
  static Targets bestOf(List<double[]> found, Landscape problem) {
    int length = 1 + problem.size();
    List<Solution> inTurn = new ArrayList<>();
    for (int k = 0; k <= MOST_FOUND; k++) {
      for (double[] result : found) {
        if (k * length < result.length) {
          inTurn.add(Solution.read(result, k * length, problem.size()));
        }
      }
    }
    List<Solution> best = best(inTurn, problem);
    List<Permutation> distinct = best.stream().map(Solution::permutation).distinct().toList();
    return new Targets(
        distinct.stream().limit(MOST_FOUND).toList(),
        Basis.BEST_FOUND,
        best.get(0).cost(),
        distinct.size() > MOST_FOUND);
  }

  private static List<Solution> best(List<Solution> all, Landscape problem) {
    double sign = Costs.sign(problem);
    double cost = sign * all.stream().mapToDouble(one -> sign * one.cost()).min().orElseThrow();
    return all.stream().filter(one -> Costs.change(cost, one.cost()) == 0).toList();
  }

  /** Returns what completes "the distance to". */
  String phrase() {
    String several = "the nearest of " + Prose.count(solutions.size());
    boolean one = solutions.size() == 1;
    return switch (basis) {
      case OPTIMUM -> "the nearest optimum";
      case GIVEN -> one ? "the given solution" : several + " given solutions";
      case BEST_FOUND ->
          (one ? "the best solution" : several + " best solutions") + " that local search found";
    };
  }

  /** Returns what the user should know about it, for a landscape of that label. */
  List<String> notes(String landscape) {
    List<String> notes = new ArrayList<>();
    if (basis == Basis.BEST_FOUND) {
      notes.add(
          "%s lists no optimum, so distances are to %s, of cost %s. The interval covers only the drawing of the samples. It does not cover the search: another seed may find other or better solutions, and so move the value by far more."
              .formatted(landscape, phrase(), Prose.cost(cost)));
      if (passedOver) {
        notes.add(
            "More than %s solutions of %s tie for the best cost found. Those kept stand for a larger set, so the values are rough, and so is the order of the metrics."
                .formatted(MOST_FOUND, landscape));
      }
      return notes;
    }
    if (basis == Basis.GIVEN) {
      notes.add(
          "On %s the interval covers only the drawing of the samples. It does not cover solutions that tie with or beat the given cost, %s, and were not given. They can change the values and the best metric, so give all that you know."
              .formatted(landscape, Prose.cost(cost)));
    }
    if (passedOver) {
      notes.add(
          "Some solutions listed for %s are worse than its best, of cost %s, and are left out."
              .formatted(landscape, Prose.cost(cost)));
    }
    return notes;
  }
}
