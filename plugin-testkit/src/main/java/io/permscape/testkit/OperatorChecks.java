package io.permscape.testkit;

import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/** The contract of {@link MutationOperator}. Each check has an instance of its own. */
final class OperatorChecks {
  private static final int TRIALS = 200;
  private static final int MOST_LISTED_ELEMENTS = 100_000;
  private static final int LARGEST_COVERED_SIZE = 6;
  private static final int DRAWS = 10_000;
  private static final int DRAWS_BEFORE_FAILING = 1_000_000;
  private static final int OFTEN = 30;

  private final Supplier<? extends MutationOperator> factory;

  OperatorChecks(Supplier<? extends MutationOperator> factory) {
    this.factory = factory;
  }

  List<Check> all() {
    return List.of(
        check("yields valid permutations at every size", OperatorChecks::valid),
        check("records its changes as an edit of the parent", OperatorChecks::recorded),
        check("changes something", OperatorChecks::changes),
        check("makes the same moves from the same seed", this::repeats),
        check("describes the moves that it makes", this::describes),
        check("lists moves that are valid and repeatable", OperatorChecks::listedMoves),
        check("lists every move that it makes", OperatorChecks::listsAll),
        check("makes every move that it lists", OperatorChecks::makesAll));
  }

  private Check check(String name, Consumer<MutationOperator> body) {
    return new Check(name, () -> body.accept(factory.get()));
  }

  private static void valid(MutationOperator operator) {
    forChildren(
        operator,
        (parent, child) ->
            Violation.unless(
                Arrays.equals(
                    Arrays.stream(child.toArray()).sorted().toArray(),
                    Permutation.identity(parent.size()).toArray()),
                () -> "mutate turned %s into %s".formatted(parent, child)));
  }

  private static void recorded(MutationOperator operator) {
    forChildren(operator, (parent, child) -> requireRecorded("mutate", parent, child));
  }

  static void requireRecorded(String call, Permutation parent, MutablePermutation child) {
    Violation.unless(
        child.edit().before().equals(parent),
        () ->
            ("%s turned %s into %s, but recorded %s; setTo starts a new edit, so use assign"
                    + " or rearrange to write a whole permutation")
                .formatted(call, parent, child, Edits.describe(child.edit())));
  }

  private static void changes(MutationOperator operator) {
    boolean[] changed = {false};
    forChildren(operator, (parent, child) -> changed[0] |= !child.equals(parent));
    Violation.unless(
        changed[0],
        () -> "mutate left every permutation as it was, in " + TRIALS + " tries at each size");
  }

  private static void forChildren(
      MutationOperator operator, BiConsumer<Permutation, MutablePermutation> property) {
    RandomGenerator random = Samples.random(0);
    for (int size : Samples.sizesUpAndDown(operator)) {
      for (int trial = 0; trial < TRIALS / 2; trial++) {
        Permutation parent =
            trial < TRIALS / 4 ? Permutation.identity(size) : Permutation.random(size, random);
        property.accept(parent, child(operator, parent, random));
      }
    }
  }

  private void repeats(MutationOperator first) {
    MutationOperator second = factory.get();
    for (int size : Samples.sizes(first, 2)) {
      Permutation parent = Permutation.identity(size);
      RandomGenerator one = Samples.random(size);
      RandomGenerator other = Samples.random(size);
      for (int trial = 0; trial < TRIALS / 4; trial++) {
        Permutation a = child(first, parent, one);
        Permutation b = child(second, parent, other);
        Violation.unless(
            a.equals(b),
            () ->
                "with one seed, mutate turned %s into %s and into %s; draw only from the generator that is passed in"
                    .formatted(parent, a, b));
      }
    }
  }

  private void describes(MutationOperator describing) {
    MutationOperator making = factory.get();
    boolean any = false;
    for (int size : Samples.sizes(describing, 2)) {
      Permutation parent = Permutation.identity(size);
      RandomGenerator one = Samples.random(size);
      RandomGenerator other = Samples.random(size);
      Move move = new Move(size);
      for (int trial = 0; trial < TRIALS; trial++) {
        MutablePermutation described = parent.mutableCopy();
        if (Violation.guarded(
            () -> "describe at size " + size, () -> describing.describe(move, one))) {
          described.make(move);
          any = true;
        } else {
          // Both go on in step, so that a later description can still be compared.
          child(describing, parent, one);
          child(making, parent, other);
          continue;
        }
        Permutation made = child(making, parent, other);
        if (!made.equals(described)) {
          throw new Violation(
              "with one seed, mutate turned %s into %s, but describe led to %s; both must draw the same numbers, and describe none if it returns false"
                  .formatted(parent, made, described));
        }
      }
    }
    if (!any) {
      throw new Check.Undeclared("it describes none");
    }
  }

  private static void listedMoves(MutationOperator operator) {
    forNeighbourhoods(
        operator,
        (parent, moves) -> {
          long count = moves.count();
          Violation.unless(
              count >= 0,
              () -> "neighbourhood(%s) counts %s moves".formatted(parent.size(), count));
          LongStream numbers =
              count <= TRIALS
                  ? LongStream.range(0, count)
                  : LongStream.concat(
                      LongStream.of(0, count - 1), Samples.random(0).longs(TRIALS, 0, count));
          numbers.forEach(
              move -> {
                MutablePermutation a = neighbour(moves, move, parent);
                requireRecorded("move " + move, parent, a);
                Permutation b = neighbour(moves, move, parent);
                Violation.unless(
                    a.equals(b),
                    () -> "move %s turned %s into %s and into %s".formatted(move, parent, a, b));
              });
        });
  }

  private static void listsAll(MutationOperator operator) {
    RandomGenerator random = Samples.random(0);
    forListings(
        operator,
        Integer.MAX_VALUE,
        (parent, listed) -> {
          for (int trial = 0; trial < 2 * TRIALS; trial++) {
            Permutation child = child(operator, parent, random);
            Violation.unless(
                child.equals(parent) || listed.contains(child),
                () ->
                    "mutate turned %s into %s, which neighbourhood(%s) does not list"
                        .formatted(parent, child, parent.size()));
          }
        });
  }

  /**
   * A listed move may be merely rare. It counts as never made only when each move that was seen at
   * all was seen often, so that sampling has stopped finding new ones.
   */
  private static void makesAll(MutationOperator operator) {
    RandomGenerator random = Samples.random(0);
    forListings(
        operator,
        LARGEST_COVERED_SIZE,
        (parent, missing) -> {
          missing.remove(parent);
          Map<Permutation, Integer> seen = new HashMap<>();
          for (int draws = 1; !missing.isEmpty(); draws++) {
            Permutation child = child(operator, parent, random);
            missing.remove(child);
            seen.merge(child, 1, Integer::sum);
            if (draws % DRAWS == 0 && Collections.min(seen.values()) < OFTEN) {
              return;
            }
            Violation.unless(
                draws < DRAWS_BEFORE_FAILING || missing.isEmpty(),
                () ->
                    "neighbourhood(%s) lists the move from %s to %s, which mutate did not make in %s tries"
                        .formatted(
                            parent.size(),
                            parent,
                            missing.iterator().next(),
                            DRAWS_BEFORE_FAILING));
          }
        });
  }

  /** Visits the neighbourhoods that are small enough to hold as sets. */
  private static void forListings(
      MutationOperator operator,
      int largestSize,
      BiConsumer<Permutation, Set<Permutation>> property) {
    boolean[] any = {false};
    forNeighbourhoods(
        operator,
        (parent, moves) -> {
          boolean smallEnough = parent.size() <= largestSize || !any[0];
          if (smallEnough && moves.count() <= MOST_LISTED_ELEMENTS / parent.size()) {
            any[0] = true;
            Set<Permutation> listed = new LinkedHashSet<>();
            for (long move = 0; move < moves.count(); move++) {
              listed.add(neighbour(moves, move, parent).snapshot());
            }
            property.accept(parent, listed);
          }
        });
    if (!any[0]) {
      throw new Check.Undeclared("its neighbourhoods are too large to enumerate");
    }
  }

  private static void forNeighbourhoods(
      MutationOperator operator, BiConsumer<Permutation, Neighbourhood> property) {
    boolean any = false;
    for (int size : Samples.sizes(operator, 2)) {
      Optional<Neighbourhood> moves =
          Violation.guarded(
              () -> "neighbourhood(" + size + ")", () -> operator.neighbourhood(size));
      if (moves.isPresent()) {
        any = true;
        property.accept(Permutation.identity(size), moves.get());
        property.accept(Permutation.random(size, Samples.random(size)), moves.get());
      }
    }
    if (!any) {
      throw new Check.Undeclared("it lists no neighbourhood");
    }
  }

  private static MutablePermutation child(
      MutationOperator operator, Permutation parent, RandomGenerator random) {
    MutablePermutation child = parent.mutableCopy();
    Violation.guard(() -> "mutate(" + parent + ")", () -> operator.mutate(child, random));
    return child;
  }

  private static MutablePermutation neighbour(Neighbourhood moves, long move, Permutation parent) {
    MutablePermutation neighbour = parent.mutableCopy();
    Violation.guard(
        () -> "move %s of %s on %s".formatted(move, moves.count(), parent),
        () -> moves.apply(move, neighbour));
    return neighbour;
  }
}
