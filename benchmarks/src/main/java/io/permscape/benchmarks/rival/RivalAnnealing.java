package io.permscape.benchmarks.rival;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.cicirello.permutations.Permutation;

/** Textbook annealing by reversal on a random tour: copy, mutate, evaluate in full. */
public final class RivalAnnealing {
  /** In units of the mean gap between a city's cheapest edges. */
  private static final double FIRST_TEMPERATURE = 3;

  private static final double LAST_TEMPERATURE = 0.1;

  private RivalAnnealing() {}

  /**
   * Prints the best cost of one run, as CSV.
   *
   * @param args the cities and the evaluations
   */
  public static void main(String[] args) {
    int size = Integer.parseInt(args[0]);
    long evaluations = Long.parseLong(args[1]);
    SplittableRandom random = new SplittableRandom(size);
    ToDoubleFunction<Permutation> length = RivalStudy.instance("tsp", size, random);
    Permutation current = new Permutation(size, random);
    double cost = length.applyAsDouble(current);
    double best = cost;
    double temperature = FIRST_TEMPERATURE * 1000 / size;
    double cooling = Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, 1.0 / (double) evaluations);
    for (long used = 1; used < evaluations; used++, temperature *= cooling) {
      Permutation child = current.copy();
      RivalOperator.REVERSAL.mutate(child, random);
      double next = length.applyAsDouble(child);
      if (next <= cost || random.nextDouble() < Math.exp((cost - next) / temperature)) {
        current = child;
        cost = next;
        best = Math.min(best, cost);
      }
    }
    System.out.println("best\n" + best);
  }
}
