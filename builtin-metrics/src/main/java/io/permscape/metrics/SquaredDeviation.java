package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The sum of {@code (r[i] - i)^2}, as in Spearman's rho (Sevaux and Sörensen, 2005). Time n. It is
 * no metric: from 012 to 102 to 120 is 2 + 2, but from 012 to 120 is 6.
 */
@Extension(
    name = "squared-deviation",
    description = "Sum of the squared distances between each element's two positions",
    groups = "paper")
final class SquaredDeviation extends DisplacementSum {
  private static final int LARGEST_SIZE = 3_000_000;

  @Override
  long charge(int displacement, int n) {
    return (long) displacement * displacement;
  }

  @Override
  double measure(Permutation p, Reference reference) {
    long sum = 0;
    for (int i = 0; i < p.size(); i++) {
      sum += charge(reference.positionOf(p, i) - i, p.size());
    }
    return (double) sum;
  }

  @Override
  public Kind kind() {
    return Kind.SEMI;
  }

  /** Returns (n - 1) n (n + 1) / 3, dividing first so that the product fits. */
  @Override
  public OptionalDouble maximum(int size) {
    long outer = (long) size * size - 1;
    long greatest = size % 3 == 0 ? size / 3 * outer : outer / 3 * size;
    return OptionalDouble.of((double) greatest);
  }

  @Override
  public Optional<String> refusal(int size) {
    return size <= LARGEST_SIZE
        ? Optional.empty()
        : Optional.of("its 64-bit sum allows sizes up to " + LARGEST_SIZE);
  }
}
