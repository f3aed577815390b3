package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.OptionalDouble;
import java.util.Set;

/** The number of i with {@code r[i+1] - r[i] != 1}, modulo n (Cicirello, 2016). Time n. */
@Extension(
    name = "cyclic-r-type",
    description = "Number of directed edges of one tour that the other lacks",
    groups = "paper")
final class CyclicRType extends EdgeCount {
  @Override
  int broken(int step, int n) {
    int forward = step + (step >> 31 & n);
    return Branchless.less(1, forward);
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
    return Set.of(Symmetry.ROTATION);
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(size < 3 ? 0 : size);
  }
}
