package io.permscape.metrics;

import io.permscape.api.Edit;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import java.util.Arrays;

/**
 * A metric that charges each element for its displacement {@code r[i] - i}, so that an edit changes
 * only the charges of what it moved. Each subclass has its own loop in {@link #measure}, where the
 * compiler can inline its charge; edits are priced here, from a table of the charges.
 */
abstract class DisplacementSum extends RelabellingMetric {
  /** From here on a double no longer holds every whole number. */
  private static final double INEXACT = 0x1p53;

  /** Returns what one element costs, for a displacement between -n and n. */
  abstract long charge(int displacement, int n);

  @Override
  public final PreparedMetric prepare(Permutation reference) {
    return new Pricing(reference);
  }

  private final class Pricing extends Prepared {
    private final int n;
    private final long[] charges;

    Pricing(Permutation reference) {
      super(reference);
      n = reference.size();
      charges = new long[2 * n];
      Arrays.setAll(charges, k -> charge(k - n, n));
    }

    @Override
    public double distanceAfter(Edit edit, double before) {
      int from = edit.from();
      int to = edit.to();
      Edit.Kind kind = edit.kind();
      if (before >= INEXACT) {
        return distance(edit.after());
      }
      long sum = (long) before;
      if (kind == Edit.Kind.SWAP) {
        sum += change(edit, from) + change(edit, to - 1);
      } else if (kind == Edit.Kind.POSITIONS) {
        for (int k = 0; k < edit.positionCount(); k++) {
          sum += change(edit, edit.position(k));
        }
      } else if (2 * (to - from) < n) {
        for (int i = from; i < to; i++) {
          sum += change(edit, i);
        }
      } else {
        return distance(edit.after());
      }
      return (double) sum;
    }

    private long change(Edit edit, int i) {
      return charges[reference.positionOf(edit.after(), i) - i + n]
          - charges[reference.positionOf(edit.before(), i) - i + n];
    }
  }
}
