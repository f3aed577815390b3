package io.permscape.testkit;

import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Seeks a small tuple of permutations on which a metric breaks a property. */
final class Tuples {
  /** Up to this size every tuple is tried. */
  static final int EXHAUSTIVE = 4;

  private static final double BUDGET = 3e4;

  private Tuples() {}

  /** Tries ascending sizes, and shrinks the first tuple for which the property throws. */
  static void forAll(Metric metric, int arity, Consumer<List<Permutation>> property) {
    for (int size : Samples.sizes(metric, 1)) {
      for (List<Permutation> tuple : of(metric, arity, size)) {
        try {
          property.accept(tuple);
        } catch (Violation e) {
          throw shrink(metric, tuple, e, property);
        }
      }
    }
  }

  static List<List<Permutation>> of(Metric metric, int arity, int size) {
    return size <= EXHAUSTIVE
        ? every(arity, Samples.all(size))
        : sampled(arity, size, Samples.trials(BUDGET, metric.effort(size), 8, 100 * arity));
  }

  private static List<List<Permutation>> every(int arity, List<Permutation> all) {
    if (arity == 0) {
      return List.of(List.of());
    }
    List<List<Permutation>> tuples = new ArrayList<>();
    for (List<Permutation> start : every(arity - 1, all)) {
      for (Permutation last : all) {
        List<Permutation> tuple = new ArrayList<>(start);
        tuple.add(last);
        tuples.add(tuple);
      }
    }
    return tuples;
  }

  static List<List<Permutation>> sampled(int arity, int size, int count) {
    RandomGenerator random = Samples.random(size);
    List<List<Permutation>> tuples = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Permutation first =
          k % 4 == 0 ? Permutation.identity(size) : Permutation.random(size, random);
      List<Permutation> tuple = new ArrayList<>(List.of(first));
      while (tuple.size() < arity) {
        Permutation last = tuple.get(tuple.size() - 1);
        tuple.add(
            k == 0 ? Samples.image(last, Symmetry.REVERSAL, 0) : Samples.relativeOf(last, random));
      }
      tuples.add(tuple);
    }
    return tuples;
  }

  /** Deletes one element after another for as long as the property still fails. */
  private static Violation shrink(
      Metric metric,
      List<Permutation> tuple,
      Violation found,
      Consumer<List<Permutation>> property) {
    List<Permutation> failing = tuple;
    Violation smallest = found;
    int size = tuple.get(0).size();
    for (int element = size - 1;
        element >= 0 && size > 1 && metric.refusal(size - 1).isEmpty();
        element--) {
      List<Permutation> smaller = without(element, failing);
      try {
        property.accept(smaller);
      } catch (Violation e) {
        failing = smaller;
        smallest = e;
        size--;
      }
    }
    return smallest;
  }

  private static List<Permutation> without(int element, List<Permutation> tuple) {
    return tuple.stream()
        .map(
            p ->
                Arrays.stream(p.toArray())
                    .filter(x -> x != element)
                    .map(x -> x > element ? x - 1 : x))
        .map(rest -> Permutation.of(rest.toArray()))
        .toList();
  }
}
