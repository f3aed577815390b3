package io.permscape.searches;

import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.SearchRun;
import java.util.random.RandomGenerator;

/**
 * The members of a run of {@link Evolution}.
 *
 * <p>It allocates nothing after the start, and prices each child from its edit. A parent's buffer
 * goes to the next child as soon as its own last child is made, so two generations fit in the
 * memory of one, and each copy lands in cache lines that were just read. Where moves can be priced
 * unmade, a last child, as most are, is made in its parent with no copy at all.
 */
final class Population {
  private final SearchRun run;
  private final MutationOperator operator;
  private final RandomGenerator random;
  private final UniversalSampling sampling;
  private final MutablePermutation[] buffers;
  private final int[] spareBuffers;
  private final int[] childless;
  private final Move move;
  private boolean pricesUnmade = true;
  private int spareBuffer;
  private int[] bufferOf;
  private int[] nextBufferOf;
  private double[] losses;
  private double[] nextLosses;

  /** Draws the first members, or as many as the budget allows. */
  Population(SearchRun run, MutationOperator operator, RandomGenerator random) {
    int population = run.population();
    this.run = run;
    this.operator = operator;
    this.random = random;
    move = new Move(run.size());
    sampling = new UniversalSampling(population, population - 1);
    buffers = new MutablePermutation[population + 1];
    spareBuffers = new int[population + 2];
    childless = new int[population];
    bufferOf = new int[population];
    nextBufferOf = new int[population];
    losses = new double[population];
    nextLosses = new double[population];
    Permutation identity = Permutation.identity(run.size());
    for (int member = 0; member < population && !run.isOver(); member++) {
      buffers[member] = identity.mutableCopy();
      buffers[member].shuffle(0, identity.size(), random);
      bufferOf[member] = member;
      losses[member] = run.cost(buffers[member]);
    }
    buffers[population] = identity.mutableCopy();
    spareBuffer = population;
  }

  /** Makes the next generation. If the run ends meanwhile, this object is of no further use. */
  void breed() {
    int[] parents = sampling.pick(losses, random.nextDouble());
    int[] spares = spareBuffers;
    int[] current = bufferOf;
    int[] next = nextBufferOf;
    double[] parentLosses = losses;
    double[] childLosses = nextLosses;
    int elite = current.length - 1;
    int spareCount = collectSpares(parents);

    next[elite] = spares[--spareCount];
    buffers[next[elite]].setTo(run.best());
    childLosses[elite] = run.bestCost();

    int member = 0;
    boolean described = false;
    for (; pricesUnmade && member < elite && !run.isOver(); member++) {
      int parent = parents[member];
      int buffer = current[parent];
      described = operator.describe(move, random);
      double loss =
          described ? run.costOf(buffers[buffer], move, parentLosses[parent]) : Double.NaN;
      if (Double.isNaN(loss)) {
        pricesUnmade = false;
        break;
      }
      if (parents[member + 1] == parent) {
        buffer = spares[--spareCount];
        buffers[buffer].setTo(buffers[current[parent]]);
      }
      buffers[buffer].make(move);
      next[member] = buffer;
      childLosses[member] = loss;
    }
    for (; member < elite && !run.isOver(); member++) {
      int parent = parents[member];
      int parentBuffer = current[parent];
      int childBuffer = spares[--spareCount];
      MutablePermutation child = buffers[childBuffer];
      child.setTo(buffers[parentBuffer]);
      if (described) {
        child.make(move);
        described = false;
      } else {
        operator.mutate(child, random);
      }
      double loss = run.costAfter(child.edit(), parentLosses[parent]);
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
}
