package io.permscape.analyses.fdc;

import io.permscape.analyses.optima.Solution;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.toolkit.climbing.Costs;
import java.util.Comparator;
import java.util.List;

/** The solutions that distances are measured to, and how far they can be trusted. */
record Reference(List<Permutation> solutions, Basis basis, double cost) {
  enum Basis {
    OPTIMUM("optimum", "the nearest optimum"),
    GIVEN("given", "the given solution"),
    BEST_FOUND("best-found", "the best solution that local search found");

    final String label;
    final String phrase;

    Basis(String label, String phrase) {
      this.label = label;
      this.phrase = phrase;
    }
  }

  /** Returns the solutions that a landscape lists, of which there are some. */
  static Reference known(Landscape problem) {
    List<Permutation> optima = problem.optima().stream().map(Permutation::snapshot).toList();
    Basis basis = problem.optimalCost().isPresent() ? Basis.OPTIMUM : Basis.GIVEN;
    return new Reference(optima, basis, problem.cost(optima.get(0)));
  }

  /** Returns the best result of some {@link SearchTask}s. */
  static Reference bestOf(List<double[]> found, Landscape problem) {
    Solution best =
        found.stream()
            .map(result -> Solution.read(result, 0, problem.size()))
            .min(Comparator.comparingDouble(solution -> Costs.sign(problem) * solution.cost()))
            .orElseThrow();
    return new Reference(List.of(best.permutation()), Basis.BEST_FOUND, best.cost());
  }
}
