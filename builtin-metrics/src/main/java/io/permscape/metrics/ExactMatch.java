package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import java.util.OptionalDouble;

/** The number of i with {@code r[i] != i}: the Hamming distance (Ronald, 1998). Time n. */
@Extension(
    name = "exact-match",
    description = "Number of positions that hold different elements",
    groups = "paper")
final class ExactMatch extends DisplacementSum {
  @Override
  public double distance(Permutation a, Permutation b) {
    int n = Sizes.common(a.size(), b.size());
    int count = 0;
    for (int i = 0; i < n; i++) {
      count += Branchless.differ(a.get(i), b.get(i));
    }
    return count;
  }

  @Override
  double measure(Permutation p, Reference reference) {
    int count = 0;
    for (int i = 0; i < p.size(); i++) {
      count += Branchless.differ(reference.positionOf(p, i), i);
    }
    return count;
  }

  @Override
  long charge(int displacement, int n) {
    return displacement == 0 ? 0 : 1;
  }

  @Override
  public Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(size < 2 ? 0 : size);
  }

  @Override
  public double effort(int size) {
    return size;
  }
}
