package io.permscape.analyses.optima;

import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A permutation with its cost, as a task hands it back. */
public record Solution(Permutation permutation, double cost) {
  /** Reads what {@link #numbers} wrote, from an offset on. */
  public static Solution read(double[] array, int offset, int size) {
    int[] elements = new int[size];
    Arrays.setAll(elements, i -> (int) array[offset + 1 + i]);
    return new Solution(Permutation.of(elements), array[offset]);
  }

  /** Returns a permutation as tables give it: its elements, separated by spaces. */
  public static String text(Permutation p) {
    return IntStream.of(p.toArray()).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  /** Returns the cost, then the elements. */
  public DoubleStream numbers() {
    return DoubleStream.concat(
        DoubleStream.of(cost), IntStream.of(permutation.toArray()).asDoubleStream());
  }
}
