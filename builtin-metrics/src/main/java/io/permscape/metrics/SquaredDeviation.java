package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.metrics.kernels.DisplacementSum;
import io.permscape.metrics.kernels.Positions;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The sum of {@code (r[i] - i)^2}, as in Spearman's rho. Time n. It is no metric: from 012 to 102
 * to 120 is 2 + 2, but from 012 to 120 is 6.
 */
@Extension(
    name = "squared-deviation",
    description = "Sum of the squared distances between each element's two positions",
    groups = "paper")
final class SquaredDeviation extends DisplacementSum {
  private static final int LARGEST_SIZE = 2_000_000;

  @Override
  protected long charge(int displacement, int n) {
    return (long) displacement * displacement;
  }

  /**
   * The squares of r and of i have known sums, which leaves the sum of {@code r[i] * i}. Running
   * totals give that without a multiplication. Their own total is least for the identity, where it
   * is half the greatest distance.
   */
  @Override
  protected double measure(Permutation p, Positions reference) {
    long total = 0;
    long totals = 0;
    for (int i = 0; i < p.size(); i++) {
      total += reference.positionOf(p, i);
      totals += total;
    }
    return (double) (2 * totals - greatest(p.size()));
  }

  @Override
  public Kind kind() {
    return Kind.SEMI;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of((double) greatest(size));
  }

  private static long greatest(long n) {
    return (n - 1) * n * (n + 1) / 3;
  }

  @Override
  public Optional<String> refusal(int size) {
    return size <= LARGEST_SIZE
        ? Optional.empty()
        : Optional.of("its 64-bit sum allows sizes up to " + LARGEST_SIZE);
  }
}
