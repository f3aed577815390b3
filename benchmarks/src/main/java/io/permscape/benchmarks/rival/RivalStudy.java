package io.permscape.benchmarks.rival;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.cicirello.permutations.Permutation;
import org.cicirello.permutations.distance.PermutationDistanceMeasurerDouble;

/** The operator study on one problem, by a textbook algorithm: copy, mutate, evaluate in full. */
public final class RivalStudy {
  private static final int SIZE = 100;
  private static final int POPULATION = 100;

  private RivalStudy() {}

  /**
   * Prints the best cost of each run after generations 1, 10, 100 and so on, as CSV.
   *
   * @param args the problem (tsp, atsp or a haystack's metric), the runs and the generations
   */
  public static void main(String[] args) {
    String problem = args[0];
    int runs = Integer.parseInt(args[1]);
    int generations = Integer.parseInt(args[2]);
    SplittableRandom random = new SplittableRandom(problem.hashCode());
    System.out.println("landscape,operator,generation,best");
    for (RivalOperator operator : RivalOperator.values()) {
      for (int run = 0; run < runs; run++) {
        evolve(
            problem + "," + operator.label(),
            instance(problem, SIZE, random),
            operator,
            generations,
            random);
      }
    }
  }

  private static void evolve(
      String row,
      ToDoubleFunction<Permutation> cost,
      RivalOperator operator,
      int generations,
      RandomGenerator random) {
    Member[] population = new Member[POPULATION];
    for (int i = 0; i < POPULATION; i++) {
      population[i] = Member.of(new Permutation(SIZE, random), cost);
    }
    Member best = bestOf(population);
    int generation = 0;
    for (long checkpoint = 1; checkpoint <= generations; checkpoint *= 10) {
      for (; generation < checkpoint && best.cost > 0; generation++) {
        population = select(population, random);
        for (int i = 0; i < POPULATION - 1; i++) {
          Permutation child = population[i].permutation.copy();
          operator.mutate(child, random);
          population[i] = Member.of(child, cost);
        }
        population[POPULATION - 1] = best;
        best = bestOf(population);
      }
      System.out.println(row + "," + checkpoint + "," + best.cost);
    }
  }

  /** Stochastic universal sampling, which leaves the last place to the elite. */
  private static Member[] select(Member[] population, RandomGenerator random) {
    double total = 0;
    for (Member member : population) {
      total += member.fitness;
    }
    double step = total / (POPULATION - 1);
    double pointer = random.nextDouble() * step;
    double reached = population[0].fitness;
    Member[] parents = new Member[POPULATION];
    for (int picked = 0, at = 0; picked < POPULATION - 1; picked++, pointer += step) {
      while (reached <= pointer && at < POPULATION - 1) {
        reached += population[++at].fitness;
      }
      parents[picked] = population[at];
    }
    return parents;
  }

  /** The elite, which is last, wins ties. */
  private static Member bestOf(Member[] population) {
    Member best = population[POPULATION - 1];
    for (Member member : population) {
      if (member.cost < best.cost) {
        best = member;
      }
    }
    return best;
  }

  static ToDoubleFunction<Permutation> instance(String problem, int size, RandomGenerator random) {
    if (!problem.endsWith("tsp")) {
      PermutationDistanceMeasurerDouble metric = RivalMetrics.named(problem, size);
      Permutation target = new Permutation(size, random);
      return p -> metric.distancef(p, target);
    }
    int[][] edges = new int[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        edges[i][j] = random.nextInt(1, 1001);
        edges[j][i] = problem.equals("tsp") ? edges[i][j] : random.nextInt(1, 1001);
      }
    }
    return tour -> {
      int length = edges[tour.get(size - 1)][tour.get(0)];
      for (int i = 1; i < size; i++) {
        length += edges[tour.get(i - 1)][tour.get(i)];
      }
      return length;
    };
  }

  private record Member(Permutation permutation, double cost, double fitness) {
    static Member of(Permutation permutation, ToDoubleFunction<Permutation> objective) {
      double cost = objective.applyAsDouble(permutation);
      return new Member(permutation, cost, 1 / (1 + cost));
    }
  }
}
