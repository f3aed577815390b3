package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.metrics.kernels.CycleMetric;
import io.permscape.metrics.kernels.Sizes;
import java.util.OptionalDouble;

/**
 * The fewest exchanges of two blocks: (n + 1 - c) / 2, where c is the number of cycles in the cycle
 * graph of {@code r}, by Christie's formula. Time n.
 */
@Extension(name = "block-interchange", description = "Fewest exchanges of two blocks")
final class BlockInterchange extends CycleMetric {
  private int[] successorInB = new int[0];

  /**
   * With both permutations closed into rings by an extra element n, the graph leads from the
   * successor of each element in the one to its successor in the other.
   */
  @Override
  public double distance(Permutation a, Permutation b) {
    int n = Sizes.common(a.size(), b.size());
    if (successorInB.length != n + 1) {
      successorInB = new int[n + 1];
    }
    int previous = n;
    for (int i = 0; i < n; i++) {
      successorInB[previous] = b.get(i);
      previous = b.get(i);
    }
    successorInB[previous] = n;

    int[] graph = cycles.map(n + 1);
    previous = n;
    for (int i = 0; i < n; i++) {
      graph[a.get(i)] = successorInB[previous];
      previous = a.get(i);
    }
    graph[n] = successorInB[previous];
    return (n + 1 - cycles.find()) / 2.0;
  }

  @Override
  public Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(Math.floor(size / 2.0));
  }
}
