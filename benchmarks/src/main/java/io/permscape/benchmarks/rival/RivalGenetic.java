package io.permscape.benchmarks.rival;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.cicirello.permutations.Permutation;
import org.cicirello.permutations.distance.PermutationDistanceMeasurerDouble;

/** The crossover study by a textbook algorithm: copy, cross, mutate, evaluate in full. */
public final class RivalGenetic {
  private static final int SIZE = 100;
  private static final int POPULATION = 100;

  private static final class Member {
    final Permutation permutation;
    double cost;
    double crossoverRate;
    double mutationRate;
    double sigma;

    Member(Permutation permutation) {
      this.permutation = permutation;
    }

    Member copy() {
      Member copy = new Member(permutation.copy());
      copy.cost = cost;
      copy.crossoverRate = crossoverRate;
      copy.mutationRate = mutationRate;
      copy.sigma = sigma;
      return copy;
    }
  }

  private final PermutationDistanceMeasurerDouble metric;
  private final RandomGenerator random;
  private final Permutation target;
  private Member[] population = new Member[POPULATION];
  private Member elite;
  private double lowest = Double.POSITIVE_INFINITY;

  private RivalGenetic(String anchor, RandomGenerator random) {
    this.random = random;
    metric = RivalMetrics.named(anchor, SIZE);
    target = new Permutation(SIZE, random);
    for (int i = 0; i < POPULATION; i++) {
      population[i] = new Member(new Permutation(SIZE, random));
      population[i].crossoverRate = random.nextDouble(0.1, 1);
      population[i].mutationRate = random.nextDouble(0.1, 1);
      population[i].sigma = random.nextDouble(0.05, 0.15);
      evaluate(population[i]);
    }
    elite = bestOr(population[0]);
  }

  /**
   * Prints the best cost of each run after generations 1, 10, 100 and so on, as CSV.
   *
   * @param args the haystacks' metrics, with commas between; the runs; and the generations
   */
  public static void main(String[] args) {
    int runs = Integer.parseInt(args[1]);
    int generations = Integer.parseInt(args[2]);
    SplittableRandom random = new SplittableRandom(1);
    System.out.println("landscape,crossover,generation,best");
    for (String anchor : args[0].split(",", -1)) {
      for (RivalCrossover crossover : RivalCrossover.values()) {
        for (int run = 0; run < runs; run++) {
          new RivalGenetic(anchor, random).run(anchor, crossover, generations);
        }
      }
    }
  }

  private void run(String anchor, RivalCrossover crossover, int generations) {
    int generation = 0;
    for (long checkpoint = 1; checkpoint <= generations; checkpoint *= 10) {
      for (; generation < checkpoint && lowest > 0; generation++) {
        breed(crossover);
      }
      System.out.println(anchor + "," + crossover.label() + "," + checkpoint + "," + lowest);
    }
  }

  private void breed(RivalCrossover crossover) {
    Member[] next = new Member[POPULATION];
    for (int i = 0; i < POPULATION - 1; i++) {
      Member first = population[random.nextInt(POPULATION)];
      Member second = population[random.nextInt(POPULATION)];
      next[i] = (second.cost < first.cost ? second : first).copy();
    }
    for (int i = 0; crossover != RivalCrossover.NONE && i + 2 < POPULATION; i += 2) {
      if (random.nextDouble() < next[i].crossoverRate) {
        crossover.cross(next[i].permutation, next[i + 1].permutation, random);
        evaluate(next[i]);
        evaluate(next[i + 1]);
      }
    }
    for (int i = 0; i < POPULATION - 1; i++) {
      Member child = next[i];
      if (random.nextDouble() < child.mutationRate) {
        RivalOperator.SWAP.mutate(child.permutation, random);
        evaluate(child);
      }
      child.crossoverRate = within(0.1, random.nextGaussian(child.crossoverRate, child.sigma), 1);
      child.mutationRate = within(0.1, random.nextGaussian(child.mutationRate, child.sigma), 1);
      child.sigma = within(0.01, random.nextGaussian(child.sigma, 0.01), 0.2);
    }
    next[POPULATION - 1] = elite;
    population = next;
    elite = bestOr(elite);
  }

  private void evaluate(Member member) {
    member.cost = metric.distancef(member.permutation, target);
    lowest = Math.min(lowest, member.cost);
  }

  private Member bestOr(Member incumbent) {
    Member best = incumbent;
    for (Member member : population) {
      best = member.cost < best.cost ? member : best;
    }
    return best;
  }

  private static double within(double least, double value, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
