package io.permscape.analyses.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PrimitiveIterator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Directed edges in the order of their sources and then of their targets, with parallel ones added
 * up. They are held in two arrays, as an exhaustive network has millions.
 */
final class WeightedEdges {
  private final long[] pairs;
  private final long[] weights;

  private WeightedEdges(long[] pairs, long[] weights) {
    this.pairs = pairs;
    this.weights = weights;
  }

  int count() {
    return pairs.length;
  }

  int source(int edge) {
    return (int) (pairs[edge] >> Integer.SIZE);
  }

  int target(int edge) {
    return (int) pairs[edge];
  }

  long weight(int edge) {
    return weights[edge];
  }

  /** Returns the numbers of the edges. */
  IntStream all() {
    return IntStream.range(0, count());
  }

  /** Returns, for each source, at most so many of its edges that pass a test: its heaviest. */
  IntStream heaviest(int each, IntPredicate test) {
    IntStream.Builder kept = IntStream.builder();
    for (int first = 0, end = 0; first < count(); first = end) {
      while (end < count() && source(end) == source(first)) {
        end++;
      }
      IntStream.range(first, end)
          .filter(test)
          .boxed()
          .sorted(Comparator.comparingLong(edge -> -weight(edge)))
          .limit(each)
          .forEach(kept::add);
    }
    return kept.build();
  }

  /** Collects edges in any order. */
  static final class Builder {
    private final LongStream.Builder pairs = LongStream.builder();
    private final LongStream.Builder weights = LongStream.builder();

    void add(int source, int target, long weight) {
      pairs.add((long) source << Integer.SIZE | target);
      weights.add(weight);
    }

    WeightedEdges build() {
      long[] given = pairs.build().toArray();
      long[] sorted = given.clone();
      Arrays.sort(sorted);
      int distinct = 0;
      for (long pair : sorted) {
        if (distinct == 0 || pair != sorted[distinct - 1]) {
          sorted[distinct++] = pair;
        }
      }
      long[] sums = new long[distinct];
      PrimitiveIterator.OfLong weight = weights.build().iterator();
      for (long pair : given) {
        sums[Arrays.binarySearch(sorted, 0, distinct, pair)] += weight.nextLong();
      }
      return new WeightedEdges(Arrays.copyOf(sorted, distinct), sums);
    }
  }
}
