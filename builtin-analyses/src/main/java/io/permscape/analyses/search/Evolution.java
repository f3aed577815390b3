package io.permscape.analyses.search;

import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import java.util.random.RandomGenerator;

/**
 * A generational, mutation-only evolutionary algorithm with one elite.
 *
 * <p>It allocates nothing after the start, and prices each child from its edit. A parent's buffer
 * goes to the next child as soon as its own last child is made, so two generations fit in the
 * memory of one, and each copy lands in cache lines that were just read.
 */
final class Evolution {
  private final Landscape landscape;
  private final MutationOperator operator;
  private final RandomGenerator random;
  private final UniversalSampling sampling;

  /** Turns a cost into a loss, of which less is always better, and back. */
  private final double sign;

  private final double optimalLoss;
  private final MutablePermutation[] buffers;
  private final MutablePermutation best;
  private final int[] spareBuffers;
  private final int[] childless;
  private double bestLoss = Double.POSITIVE_INFINITY;
  private int spareBuffer;
  private int[] bufferOf;
  private int[] nextBufferOf;
  private double[] losses;
  private double[] nextLosses;

  Evolution(
      Landscape landscape, MutationOperator operator, int population, RandomGenerator random) {
    this.landscape = landscape;
    this.operator = operator;
    this.random = random;
    sampling = new UniversalSampling(population, population - 1);
    sign = landscape.maximised() ? -1 : 1;
    optimalLoss = sign * landscape.optimalCost().orElse(sign * Double.NEGATIVE_INFINITY);
    buffers = new MutablePermutation[population + 1];
    spareBuffers = new int[population + 2];
    childless = new int[population];
    bufferOf = new int[population];
    nextBufferOf = new int[population];
    losses = new double[population];
    nextLosses = new double[population];
    Permutation identity = Permutation.identity(landscape.size());
    best = identity.mutableCopy();
    for (int member = 0; member < population; member++) {
      buffers[member] = identity.mutableCopy();
      buffers[member].shuffle(0, identity.size(), random);
      bufferOf[member] = member;
      losses[member] = sign * landscape.cost(buffers[member]);
      keepIfBest(buffers[member], losses[member]);
    }
    buffers[population] = identity.mutableCopy();
    spareBuffer = population;
  }

  /** Returns the best cost so far. */
  double bestCost() {
    return sign * bestLoss + 0.0; // The sum turns -0.0 into 0.0.
  }

  /** Runs that many more generations, or until a known optimal cost is reached. */
  void advance(int generations) {
    for (int done = 0; done < generations && bestLoss > optimalLoss; done++) {
      breed(sampling.pick(losses, random.nextDouble()));
    }
  }

  private void breed(int[] parents) {
    int[] spares = spareBuffers;
    int[] current = bufferOf;
    int[] next = nextBufferOf;
    double[] parentLosses = losses;
    double[] childLosses = nextLosses;
    int elite = current.length - 1;
    int spareCount = collectSpares(parents);

    next[elite] = spares[--spareCount];
    buffers[next[elite]].setTo(best);
    childLosses[elite] = bestLoss;

    for (int member = 0; member < elite; member++) {
      int parent = parents[member];
      int parentBuffer = current[parent];
      int childBuffer = spares[--spareCount];
      MutablePermutation child = buffers[childBuffer];
      child.setTo(buffers[parentBuffer]);
      operator.mutate(child, random);
      double loss = sign * landscape.costAfter(child.edit(), sign * parentLosses[parent]);
      keepIfBest(child, loss);
      next[member] = childBuffer;
      childLosses[member] = loss;
      // The parent's buffer counts as spare only if the next child has a later parent.
      spares[spareCount] = parentBuffer;
      spareCount += (parent - parents[member + 1]) >>> 31;
    }

    spareBuffer = spares[0];
    bufferOf = next;
    nextBufferOf = current;
    losses = childLosses;
    nextLosses = parentLosses;
  }

  /** Stacks the buffers that hold no parent, of which there are two or more, and counts them. */
  private int collectSpares(int[] parents) {
    for (int member = 0; member < childless.length - 1; member++) {
      childless[parents[member]] = -1;
    }
    spareBuffers[0] = spareBuffer;
    int count = 1;
    for (int member = 0; member < childless.length; member++) {
      spareBuffers[count] = bufferOf[member];
      count += 1 + childless[member];
      childless[member] = 0;
    }
    return count;
  }

  private void keepIfBest(Permutation candidate, double loss) {
    if (loss < bestLoss) {
      bestLoss = loss;
      best.setTo(candidate);
    }
  }
}
