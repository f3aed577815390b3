package io.permscape.searches;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.Edit;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.SearchRun;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The members of a run of {@link Genetic}, and the steps of a generation. It allocates nothing
 * after the start, and prices each child from its edit. Once the run is over, it is of no further
 * use.
 */
final class GenePool {
  private static final double LEAST_RATE = 0.1;
  private static final double LEAST_STEP = 0.01;
  private static final double MOST_STEP = 0.2;
  private static final double STEP_OF_THE_STEP = 0.01;

  private static final class Member {
    MutablePermutation order;
    double cost;
    double crossoverRate;
    double mutationRate;
    double step;

    Member(Permutation start) {
      order = start.mutableCopy();
    }

    void setTo(Member other) {
      order.setTo(other.order);
      cost = other.cost;
      crossoverRate = other.crossoverRate;
      mutationRate = other.mutationRate;
      step = other.step;
    }
  }

  private final SearchRun run;
  private final RandomGenerator random;
  private final Member elite;

  /** The children; the place after them is the elite's. */
  private final int count;

  private Member[] members;
  private Member[] children;
  private MutablePermutation spare;

  GenePool(SearchRun run, RandomGenerator random) {
    this.run = run;
    this.random = random;
    Permutation identity = Permutation.identity(run.size());
    count = run.population() - 1;
    members = Stream.generate(() -> new Member(identity)).limit(count + 1L).toArray(Member[]::new);
    children = Stream.generate(() -> new Member(identity)).limit(count + 1L).toArray(Member[]::new);
    spare = identity.mutableCopy();
    elite = new Member(identity);
    elite.cost = Double.POSITIVE_INFINITY;
    for (int k = 0; k <= count && !run.isOver(); k++) {
      Member member = members[k];
      member.order.shuffle(0, run.size(), random);
      member.cost = run.cost(member.order);
      member.crossoverRate = LEAST_RATE + (1 - LEAST_RATE) * random.nextDouble();
      member.mutationRate = LEAST_RATE + (1 - LEAST_RATE) * random.nextDouble();
      member.step = 0.05 + 0.1 * random.nextDouble();
    }
    promoteBestOf(count + 1);
  }

  /** Copies the winner of a tournament of two into each child. */
  void select() {
    for (int k = 0; k < count; k++) {
      int first = random.nextInt(count + 1);
      int second = random.nextInt(count + 1);
      children[k].setTo(members[members[second].cost < members[first].cost ? second : first]);
    }
  }

  void cross(CrossoverOperator crossover) {
    for (int k = 0; k + 1 < count; k += 2) {
      if (random.nextDouble() < children[k].crossoverRate) {
        crossover.crossPair(children[k].order, children[k + 1].order, random);
        price(children[k]);
        price(children[k + 1]);
      }
    }
  }

  void mutate(MutationOperator operator) {
    for (int k = 0; k < count; k++) {
      Member child = children[k];
      if (random.nextDouble() < child.mutationRate) {
        if (isEdited(child)) {
          // The move is priced from the crossed child, so it needs an edit of its own.
          MutablePermutation crossed = child.order;
          child.order = spare;
          child.order.setTo(crossed);
          spare = crossed;
        }
        operator.mutate(child.order, random);
        price(child);
      }
    }
  }

  private void price(Member child) {
    if (isEdited(child) && !run.isOver()) {
      child.cost = run.costAfter(child.order.edit(), child.cost);
    }
  }

  private static boolean isEdited(Member child) {
    return child.order.edit().kind() != Edit.Kind.NONE;
  }

  void adapt() {
    for (int k = 0; k < count; k++) {
      Member child = children[k];
      child.crossoverRate = drift(child.crossoverRate, child.step, LEAST_RATE, 1);
      child.mutationRate = drift(child.mutationRate, child.step, LEAST_RATE, 1);
      child.step = drift(child.step, STEP_OF_THE_STEP, LEAST_STEP, MOST_STEP);
    }
  }

  private double drift(double value, double step, double least, double most) {
    return Math.max(least, Math.min(most, value + step * Ziggurat.normal(random)));
  }

  /** The children and the old elite become the members, and only then may the elite change. */
  void replace() {
    Member[] next = children;
    next[count].setTo(elite);
    children = members;
    members = next;
    promoteBestOf(count);
  }

  private void promoteBestOf(int candidates) {
    for (int k = 0; k < candidates; k++) {
      if (members[k].cost < elite.cost) {
        elite.setTo(members[k]);
      }
    }
  }
}
