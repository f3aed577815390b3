package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.metrics.kernels.Branchless;
import io.permscape.metrics.kernels.Positions;
import io.permscape.metrics.kernels.RelabellingMetric;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The least cost of insertions, deletions and changes that turn one sequence into the other. Time
 * n², or n²/64 when the costs are alike; memory n.
 */
@Extension(
    name = "edit",
    description = "Least cost of insertions, deletions and changes of elements, as for strings")
final class EditDistance extends RelabellingMetric {
  /** Equal lengths need as many insertions as deletions, so only their mean cost matters. */
  private final double gap;

  private final double change;
  private double[] row = new double[0];
  private long[] rises = new long[0];
  private long[] falls = new long[0];

  EditDistance(
      @Param(description = "Cost of inserting an element", defaultValue = "1", min = 0, max = 1e15)
          double insert,
      @Param(description = "Cost of deleting an element", defaultValue = "1", min = 0, max = 1e15)
          double delete,
      @Param(description = "Cost of replacing an element", defaultValue = "1", min = 0, max = 1e15)
          double change) {
    this.gap = (insert + delete) / 2;
    this.change = change;
  }

  @Override
  protected double measure(Permutation p, Positions reference) {
    return gap == change ? change * fewestEdits(p, reference) : leastCost(p, reference);
  }

  /** Fills the table of costs between prefixes, a row at a time. */
  private double leastCost(Permutation p, Positions reference) {
    int n = p.size();
    if (row.length != n + 1) {
      row = new double[n + 1];
    }
    for (int j = 0; j <= n; j++) {
      row[j] = j * gap;
    }
    for (int i = 0; i < n; i++) {
      int match = reference.positionOf(p, i);
      double diagonal = row[0];
      double left = (i + 1) * gap;
      row[0] = left;
      for (int j = 0; j < n; j++) {
        double above = row[j + 1];
        left = least(left + gap, least(above + gap, j == match ? diagonal : diagonal + change));
        row[j + 1] = left;
        diagonal = above;
      }
    }
    return row[n];
  }

  /** Unlike {@link Math#min}, spends no time on NaN and negative zero. */
  private static double least(double x, double y) {
    return x < y ? x : y;
  }

  /**
   * Fills the same table for unit costs, 64 cells at a time, by Myers's bit vectors. Neighbouring
   * cells differ by at most 1, so a row is two bit sets: where it rises and where it falls.
   */
  private int fewestEdits(Permutation p, Positions reference) {
    int n = p.size();
    int words = (n + Long.SIZE - 1) / Long.SIZE;
    if (rises.length != words) {
      rises = new long[words];
      falls = new long[words];
    }
    Arrays.fill(rises, -1L);
    Arrays.fill(falls, 0);
    for (int i = 0; i < n; i++) {
      nextRow(reference.positionOf(p, i));
    }
    int edits = n;
    for (int w = 0; w < words; w++) {
      long used = w == words - 1 ? -1L >>> -n : -1L;
      edits += Long.bitCount(rises[w] & used) - Long.bitCount(falls[w] & used);
    }
    return edits;
  }

  private void nextRow(int match) {
    long grewIn = 1;
    long shrankIn = 0;
    for (int w = 0; w < rises.length; w++) {
      long rise = rises[w];
      long fall = falls[w];
      long equal = (1L - Branchless.differ(w, match >> 6)) << match | shrankIn;
      long sameAsDiagonal = (((equal & rise) + rise) ^ rise) | equal | fall;
      long grew = fall | ~(sameAsDiagonal | rise);
      long shrank = rise & sameAsDiagonal;
      long grewBefore = grew << 1 | grewIn;
      rises[w] = shrank << 1 | shrankIn | ~(sameAsDiagonal | grewBefore);
      falls[w] = grewBefore & sameAsDiagonal;
      grewIn = grew >>> 63;
      shrankIn = shrank >>> 63;
    }
  }

  @Override
  public Kind kind() {
    return gap > 0 && change > 0 ? Kind.METRIC : Kind.PSEUDO;
  }

  /** It is known when a change never pays, and when changing everything can be the best way. */
  @Override
  public OptionalDouble maximum(int size) {
    if (size < 2) {
      return OptionalDouble.of(0);
    } else if (change >= 2 * gap) {
      return OptionalDouble.of((size - 1) * 2 * gap);
    } else if (change <= gap) {
      return OptionalDouble.of(size == 3 ? Math.min(3 * change, 2 * gap) : size * change);
    }
    return OptionalDouble.empty();
  }

  @Override
  public double effort(int size) {
    return gap == change ? 8 * size * Math.ceil(size / 64.0) : 3.0 * size * size;
  }
}
