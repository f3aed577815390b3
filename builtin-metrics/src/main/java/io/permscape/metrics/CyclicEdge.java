package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.OptionalDouble;
import java.util.Set;

/** The number of i with {@code r[i+1] - r[i]} neither 1 nor -1, modulo n (Ronald, 1997). Time n. */
@Extension(
    name = "cyclic-edge",
    description = "Number of undirected edges of one tour that the other lacks",
    groups = "paper")
final class CyclicEdge extends EdgeCount {
  @Override
  int broken(int step, int n) {
    int length = Math.abs(step);
    return Branchless.less(1, length) & Branchless.less(length, n - 1);
  }

  @Override
  double measure(Permutation p, Reference reference) {
    int n = p.size();
    int count = 0;
    int tail = n == 0 ? 0 : reference.positionOf(p, n - 1);
    for (int i = 0; i < n; i++) {
      int head = reference.positionOf(p, i);
      count += broken(head - tail, n);
      tail = head;
    }
    return count;
  }

  @Override
  public Kind kind() {
    return Kind.PSEUDO;
  }

  @Override
  public Set<Symmetry> invariances() {
    return Set.of(Symmetry.ROTATION, Symmetry.REVERSAL);
  }

  /** Three elements have one tour, and any two tours of four share two edges. */
  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(size < 4 ? 0 : size == 4 ? 2 : size);
  }
}
