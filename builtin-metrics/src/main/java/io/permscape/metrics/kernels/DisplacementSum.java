package io.permscape.metrics.kernels;

import io.permscape.api.Edit;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import java.util.Arrays;

/**
 * A metric that charges each element for its displacement {@code r[i] - i}, so that an edit changes
 * only the charges of what it moved. The charges are tabled, so that the loops here make no call.
 */
public abstract class DisplacementSum extends RelabellingMetric {
  /** From here on a double no longer holds every whole number. */
  private static final double INEXACT = 0x1p53;

  /** Up to this size, the charge of each element at each place is tabled; even a square fits. */
  private static final int TABLED = 128;

  private long[] lastCharges = new long[0];

  /** Returns what one element costs, for a displacement between -n and n. */
  protected abstract long charge(int displacement, int n);

  @Override
  protected double measure(Permutation p, Positions reference) {
    int n = p.size();
    long[] charges = charges(n);
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum += charges[reference.positionOf(p, i) + (n - i)];
    }
    return (double) sum;
  }

  /** Returns the charges by displacement plus n, in an array that never changes. */
  private long[] charges(int n) {
    if (lastCharges.length != 2 * n) {
      lastCharges = new long[2 * n];
      Arrays.setAll(lastCharges, k -> charge(k - n, n));
    }
    return lastCharges;
  }

  @Override
  public final PreparedMetric prepare(Permutation reference) {
    return new Pricing(reference);
  }

  private final class Pricing extends Prepared {
    private final int n;
    private final long[] charges;
    private short[] byPlace = new short[0];

    Pricing(Permutation reference) {
      super(reference);
      n = reference.size();
      charges = charges(n);
    }

    @Override
    public double distanceAfter(Edit edit, double before) {
      if (before >= INEXACT) {
        return distance(edit.after());
      }
      int from = edit.from();
      int to = edit.to();
      long sum = (long) before;
      if (edit.kind() == Edit.Kind.SWAP) {
        sum += change(edit, from) + change(edit, to - 1);
      } else if (edit.kind() == Edit.Kind.POSITIONS && 4 * edit.positionCount() < n) {
        for (int k = 0; k < edit.positionCount(); k++) {
          sum += change(edit, edit.position(k));
        }
      } else if (n <= TABLED) {
        return (double) tabled(edit, sum);
      } else if (3 * (to - from) < n) {
        for (int i = from; i < to; i++) {
          sum += change(edit, i);
        }
      } else {
        return distance(edit.after());
      }
      return (double) sum;
    }

    /** One look-up for each position, and none of them depends on another. */
    private long tabled(Edit edit, long before) {
      if (byPlace.length == 0) {
        byPlace = chargesByPlace();
      }
      if (4 * (edit.to() - edit.from()) >= n) {
        return within(edit.after(), 0, n);
      }
      return before
          + within(edit.after(), edit.from(), edit.to())
          - within(edit.before(), edit.from(), edit.to());
    }

    private int within(Permutation p, int from, int to) {
      short[] table = byPlace;
      int sum = 0;
      for (int i = from; i < to; i++) {
        sum += table[(i * TABLED + p.get(i)) & (table.length - 1)]; // the mask spares a check
      }
      return sum;
    }

    private short[] chargesByPlace() {
      short[] table = new short[TABLED * TABLED];
      Permutation elements = Permutation.identity(n);
      for (int i = 0; i < n; i++) {
        for (int element = 0; element < n; element++) {
          table[i * TABLED + element] =
              (short) charges[reference.positionOf(elements, element) + (n - i)];
        }
      }
      return table;
    }

    private long change(Edit edit, int i) {
      return charges[reference.positionOf(edit.after(), i) + (n - i)]
          - charges[reference.positionOf(edit.before(), i) + (n - i)];
    }
  }
}
