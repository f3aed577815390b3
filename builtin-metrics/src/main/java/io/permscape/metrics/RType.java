package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import java.util.OptionalDouble;

/**
 * The number of i below n - 1 with {@code r[i+1] - r[i] != 1} (Campos, Laguna and Martí, 2005).
 * Time n.
 */
@Extension(
    name = "r-type",
    description = "Number of directed edges of one path that the other lacks",
    groups = "paper")
final class RType extends EdgeCount {
  @Override
  int broken(int step, int n) {
    return Branchless.differ(step + n, 1 + n);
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
    return Kind.METRIC;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(Math.max(0, size - 1));
  }
}
