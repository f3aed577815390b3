package io.permscape.metrics;

import io.permscape.api.Edit;
import io.permscape.api.Extension;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.metrics.kernels.Inversions;
import io.permscape.metrics.kernels.Positions;
import io.permscape.metrics.kernels.RelabellingMetric;
import java.util.OptionalDouble;

/**
 * The number of inversions of {@code r}, which is the fewest adjacent swaps (Kendall, 1938). Time n
 * log n.
 */
@Extension(
    name = "kendall-tau",
    description = "Number of pairs of elements in opposite order: the fewest adjacent swaps",
    groups = "paper")
final class KendallTau extends RelabellingMetric {
  private final Inversions inversions = new Inversions();

  @Override
  protected double measure(Permutation p, Positions reference) {
    return (double) inversions.within(p, reference, 0, p.size());
  }

  @Override
  public PreparedMetric prepare(Permutation reference) {
    return new Pricing(reference);
  }

  @Override
  public Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of((double) pairs(size));
  }

  @Override
  public double effort(int size) {
    return size * (3.0 + Integer.SIZE - Integer.numberOfLeadingZeros(size / Inversions.TWO_WORDS));
  }

  private static long pairs(long count) {
    return count * (count - 1) / 2;
  }

  /** An edit changes the order of no pair that has an element outside its range. */
  private final class Pricing extends Prepared {
    Pricing(Permutation reference) {
      super(reference);
    }

    @Override
    public double distanceAfter(Edit edit, double before) {
      Permutation parent = edit.before();
      int from = edit.from();
      int to = edit.to();
      Edit.Kind kind = edit.kind();
      if (kind == Edit.Kind.SWAP) {
        return before + swapChange(parent, from, to - 1);
      } else if (kind == Edit.Kind.REVERSAL) {
        return before + (pairs(to - from) - 2 * inversions.within(parent, reference, from, to));
      } else if (kind == Edit.Kind.BLOCKS) {
        int first = edit.firstEnd() - from;
        int second = to - edit.secondStart();
        int middle = to - from - first - second;
        if (middle == 0 && first == 1) {
          return before - passChange(parent, from, from + 1, to);
        } else if (middle == 0 && second == 1) {
          return before + passChange(parent, to - 1, from, to - 1);
        } else if (parent.size() <= Inversions.TWO_WORDS) {
          int turned = first * middle + (first + middle) * second;
          return before + (turned - 2 * Inversions.betweenBlocks(edit, reference));
        }
      }
      if (2 * (to - from) >= parent.size()) {
        return distance(edit.after());
      }
      return before
          + (inversions.within(edit.after(), reference, from, to)
              - inversions.within(parent, reference, from, to));
    }

    /** The pair itself turns, and both its pairs with each value that lies between the two. */
    private int swapChange(Permutation p, int i, int j) {
      int first = reference.positionOf(p, i);
      int second = reference.positionOf(p, j);
      int between =
          Inversions.valuesBetween(
              p, reference, i + 1, j, Math.min(first, second), Math.max(first, second));
      return Integer.signum(second - first) * (2 * between + 1);
    }

    /** Returns the change when one element goes from behind a range to before it. */
    private int passChange(Permutation p, int moved, int from, int to) {
      int smaller =
          Inversions.valuesBetween(p, reference, from, to, 0, reference.positionOf(p, moved));
      return 2 * smaller - (to - from);
    }
  }
}
