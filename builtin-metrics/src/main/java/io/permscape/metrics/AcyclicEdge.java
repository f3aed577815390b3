package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.OptionalDouble;
import java.util.Set;

/** The number of i below n - 1 with {@code |r[i+1] - r[i]| != 1} (Ronald, 1997). Time n. */
@Extension(
    name = "acyclic-edge",
    description = "Number of undirected edges of one path that the other lacks",
    groups = "paper")
final class AcyclicEdge extends EdgeCount {
  @Override
  int broken(int step, int n) {
    return Branchless.less(1, Math.abs(step));
  }

  @Override
  double measure(Permutation p, Reference reference) {
    int n = p.size();
    int count = 0;
    int tail = n == 0 ? 0 : reference.positionOf(p, 0);
    for (int i = 1; i < n; i++) {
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
    return Set.of(Symmetry.REVERSAL);
  }

  /** Two paths through fewer than four elements always share an edge. */
  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(size < 4 ? Math.max(0, size - 2) : size - 1);
  }
}
