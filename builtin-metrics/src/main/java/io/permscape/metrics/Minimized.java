package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import io.permscape.metrics.kernels.Sizes;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The least distance between any rotation or reversal of one permutation and any of the other.
 * Turning one argument alone would be neither symmetric nor invariant for a metric such as Kendall
 * tau. It takes n² distances for rotation, and four times as many with reversal.
 */
@Extension(
    name = "minimized",
    description = "Least distance by another metric over rotations, reversal or both")
final class Minimized implements Metric {
  private static final int LARGEST_ROTATED = 1000;

  private final Metric metric;
  private final Set<Symmetry> invariances;
  private final boolean rotates;
  private final boolean reverses;
  private MutablePermutation first = Permutation.identity(0).mutableCopy();
  private MutablePermutation second = first.mutableCopy();

  Minimized(
      @Param(description = "The metric to minimize") Metric metric,
      @Param(
              description = "The changes that should not count",
              defaultValue = "[rotation, reversal]")
          List<Symmetry> over) {
    if (over.isEmpty()) {
      throw InputException.inParameter(
          "over", "\"over\" is empty; name rotation, reversal or both");
    }
    this.metric = metric;
    Set<Symmetry> felt = EnumSet.copyOf(over);
    felt.removeAll(metric.invariances());
    rotates = felt.contains(Symmetry.ROTATION);
    reverses = felt.contains(Symmetry.REVERSAL);
    invariances = EnumSet.copyOf(over);
    invariances.addAll(metric.invariances());
  }

  @Override
  public double distance(Permutation a, Permutation b) {
    int n = Sizes.common(a.size(), b.size());
    if (first.size() != n) {
      first = a.mutableCopy();
      second = b.mutableCopy();
    }
    first.setTo(a);
    second.setTo(b);
    int images = images(n);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i <= images && least > 0; i++) {
      for (int j = 1; j <= images; j++) {
        least = Math.min(least, metric.distance(first.readOnly(), second.readOnly()));
        turn(second, j);
      }
      turn(first, i);
    }
    return least;
  }

  private int rotations(int size) {
    return rotates ? Math.max(1, size) : 1;
  }

  private int images(int size) {
    return rotations(size) * (reverses ? 2 : 1);
  }

  /** Goes on to the next image: through every rotation, and then through those of the reverse. */
  private void turn(MutablePermutation p, int imagesSeen) {
    if (rotates) {
      p.rotateLeft(1);
    }
    if (reverses && imagesSeen % rotations(p.size()) == 0) {
      p.reverse(0, p.size());
    }
  }

  /** Two short legs may meet at different images, so the triangle inequality can be lost. */
  @Override
  public Kind kind() {
    return rotates || reverses ? Kind.DISSIMILARITY : metric.kind();
  }

  @Override
  public Set<Symmetry> invariances() {
    return EnumSet.copyOf(invariances);
  }

  @Override
  public boolean ignoresLabels() {
    return metric.ignoresLabels();
  }

  @Override
  public OptionalDouble maximum(int size) {
    return rotates || reverses ? OptionalDouble.empty() : metric.maximum(size);
  }

  @Override
  public double effort(int size) {
    return (metric.effort(size) + size) * images(size) * images(size);
  }

  @Override
  public Optional<String> refusal(int size) {
    return rotates && size > LARGEST_ROTATED
        ? Optional.of("trying every pair of rotations allows sizes up to " + LARGEST_ROTATED)
        : metric.refusal(size);
  }
}
