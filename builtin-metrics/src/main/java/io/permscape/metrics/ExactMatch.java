package io.permscape.metrics;

import io.permscape.api.Edit;
import io.permscape.api.Extension;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.metrics.kernels.Branchless;
import io.permscape.metrics.kernels.Sizes;
import java.util.OptionalDouble;

/** The number of i with {@code r[i] != i}: the Hamming distance. Time n. */
@Extension(
    name = "exact-match",
    description = "Number of positions that hold different elements",
    groups = "paper")
final class ExactMatch implements Metric {
  /** Below this size, setting up vector instructions costs more than they save. */
  private static final int VECTORISED = 24;

  @Override
  public double distance(Permutation a, Permutation b) {
    return mismatches(a, b);
  }

  private static int mismatches(Permutation a, Permutation b) {
    int n = Sizes.common(a.size(), b.size());
    int count = 0;
    if (n < VECTORISED) {
      for (int i = 0; i < n; i++) {
        count += a.get(i) != b.get(i) ? 1 : 0;
      }
    } else {
      for (int i = 0; i < n; i++) {
        count += Branchless.differ(a.get(i), b.get(i));
      }
    }
    return count;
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
  public boolean ignoresLabels() {
    return true;
  }

  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(size < 2 ? 0 : size);
  }

  @Override
  public double effort(int size) {
    return size;
  }

  private record Pricing(Permutation reference) implements PreparedMetric {
    /** Counting anew, with vector instructions, beats pricing more than one position in so many. */
    private static final int SPARSE = 8;

    /** What the mispredicted end of a loop over a range costs, in positions counted anew. */
    private static final int LOOP_COST = 100;

    @Override
    public double distance(Permutation p) {
      return mismatches(p, reference);
    }

    @Override
    public double distanceAfter(Edit edit, double before) {
      int change = 0;
      if (edit.kind() == Edit.Kind.SWAP) {
        change = change(edit, edit.from()) + change(edit, edit.to() - 1);
      } else if (edit.kind() == Edit.Kind.POSITIONS
          && SPARSE * edit.positionCount() < reference.size()) {
        for (int k = 0; k < edit.positionCount(); k++) {
          change += change(edit, edit.position(k));
        }
      } else if (SPARSE * (edit.to() - edit.from()) + LOOP_COST < reference.size()) {
        for (int i = edit.from(); i < edit.to(); i++) {
          change += change(edit, i);
        }
      } else {
        return distance(edit.after());
      }
      return before + change;
    }

    private int change(Edit edit, int i) {
      return Branchless.differ(edit.after().get(i), reference.get(i))
          - Branchless.differ(edit.before().get(i), reference.get(i));
    }
  }
}
