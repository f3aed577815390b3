package io.permscape.testkit;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The contract of {@link CrossoverOperator}. Each check has an instance of its own. */
final class CrossoverChecks {
  private static final int TRIALS = 40;

  /** Two parents, and the seed with which they are crossed. */
  private record Mating(Permutation a, Permutation b, long seed) {
    Permutation child(CrossoverOperator crossover) {
      int[] child = a.toArray();
      Violation.guard(
          () -> "cross(%s, %s)".formatted(a, b),
          () -> crossover.cross(a, b, child, Samples.random(seed)));
      try {
        return Permutation.of(child);
      } catch (IllegalArgumentException e) {
        throw new Violation(
            "cross(%s, %s) gave %s, which is %s"
                .formatted(a, b, Arrays.toString(child), e.getMessage()));
      }
    }

    List<MutablePermutation> pair(CrossoverOperator crossover) {
      MutablePermutation first = a.mutableCopy();
      MutablePermutation second = b.mutableCopy();
      Violation.guard(
          () -> "crossPair(%s, %s)".formatted(a, b),
          () -> crossover.crossPair(first, second, Samples.random(seed)));
      return List.of(first, second);
    }

    List<Permutation> children(CrossoverOperator crossover) {
      return Stream.concat(Stream.of(child(crossover)), pair(crossover).stream()).toList();
    }
  }

  private final Supplier<? extends CrossoverOperator> factory;

  CrossoverChecks(Supplier<? extends CrossoverOperator> factory) {
    this.factory = factory;
  }

  List<Check> all() {
    return List.of(
        check("yields valid children at every size", CrossoverChecks::valid),
        check("records each child as an edit of its parent", CrossoverChecks::recorded),
        check("draws on both parents", CrossoverChecks::mixes),
        check("makes the same children from the same seed", this::repeats));
  }

  private Check check(String name, Consumer<CrossoverOperator> body) {
    return new Check(name, () -> body.accept(factory.get()));
  }

  private static void valid(CrossoverOperator crossover) {
    matings(crossover).forEach(mating -> mating.children(crossover));
  }

  private static void recorded(CrossoverOperator crossover) {
    for (Mating mating : matings(crossover)) {
      List<MutablePermutation> pair = mating.pair(crossover);
      OperatorChecks.requireRecorded("crossPair", mating.a, pair.get(0));
      OperatorChecks.requireRecorded("crossPair", mating.b, pair.get(1));
    }
  }

  private static void mixes(CrossoverOperator crossover) {
    boolean novel = false;
    boolean heedsA = false;
    boolean heedsB = false;
    for (Mating mating : matings(crossover)) {
      Permutation child = mating.child(crossover);
      novel |= !child.equals(mating.a) && !child.equals(mating.b);
      heedsA |= !child.equals(new Mating(mating.b, mating.b, mating.seed).child(crossover));
      heedsB |= !child.equals(new Mating(mating.a, mating.a, mating.seed).child(crossover));
      if (novel && heedsA && heedsB) {
        return;
      }
    }
    throw new Violation(
        novel
            ? "the child never depended on the " + (heedsA ? "second" : "first") + " parent"
            : "every child was a copy of a parent; write the child into the array that is passed in");
  }

  private void repeats(CrossoverOperator first) {
    CrossoverOperator second = factory.get();
    for (Mating mating : matings(first)) {
      List<Permutation> one = mating.children(first);
      List<Permutation> other = mating.children(second);
      Violation.unless(
          one.equals(other),
          () ->
              "with one seed, %s and %s gave %s and then %s; draw only from the generator that is passed in"
                  .formatted(mating.a, mating.b, one, other));
    }
  }

  /** Returns equal, related and unrelated parents of each size. */
  private static List<Mating> matings(CrossoverOperator crossover) {
    RandomGenerator random = Samples.random(0);
    List<Mating> matings = new ArrayList<>();
    for (int size : Samples.sizesUpAndDown(crossover)) {
      for (int trial = 0; trial < TRIALS; trial++) {
        Permutation a = Permutation.random(size, random);
        Permutation b = trial % 8 == 7 ? a : Samples.relativeOf(a, random);
        matings.add(new Mating(a, b, random.nextLong()));
      }
    }
    return matings;
  }
}
