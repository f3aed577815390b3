package io.permscape.metrics;

import io.permscape.api.Edit;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Symmetry;
import java.util.Arrays;

/**
 * A metric that counts broken edges: neighbours in one permutation that are not so in the other. An
 * edit changes only the edges where it cut. Each subclass has its own loop in {@link #measure},
 * where the compiler can inline its rule; edits are priced here, from a table of that rule.
 *
 * <p>The declared invariances give the shape: with rotation the last element has an edge to the
 * first, and with reversal edges have no direction.
 */
abstract class EdgeCount extends RelabellingMetric {
  /** Returns 1 if an edge with this step {@code r[i+1] - r[i]} is broken, and 0 if it is kept. */
  abstract int broken(int step, int n);

  @Override
  public final PreparedMetric prepare(Permutation reference) {
    return new Pricing(reference);
  }

  private final class Pricing extends Prepared {
    private final boolean ring = invariances().contains(Symmetry.ROTATION);
    private final boolean undirected = invariances().contains(Symmetry.REVERSAL);
    private final int n;
    private final int[] brokenByStep;

    Pricing(Permutation reference) {
      super(reference);
      n = reference.size();
      brokenByStep = new int[2 * n];
      Arrays.setAll(brokenByStep, k -> broken(k - n, n));
    }

    @Override
    public double distanceAfter(Edit edit, double before) {
      int from = edit.from();
      int to = edit.to();
      Edit.Kind kind = edit.kind();
      if (kind == Edit.Kind.NONE) {
        return before;
      } else if (kind == Edit.Kind.SWAP) {
        return before + changeAround(edit, from) + changeAround(edit, to - 1);
      } else if (kind == Edit.Kind.REVERSAL && undirected) {
        return before + changeAtEnds(edit);
      } else if (kind == Edit.Kind.BLOCKS) {
        return before + changeAtEnds(edit) + changeBetweenBlocks(edit);
      } else if (kind == Edit.Kind.POSITIONS && 4 * edit.positionCount() < n) {
        int change = 0;
        for (int k = 0; k < edit.positionCount(); k++) {
          change += changeAround(edit, edit.position(k));
        }
        return before + change;
      } else if (3 * (to - from) < n) {
        int change = changeAtEnds(edit);
        for (int i = from + 1; i < to; i++) {
          change += changeAt(edit, i);
        }
        return before + change;
      }
      return distance(edit.after());
    }

    /** An edge between two changed positions is counted by the later one alone. */
    private int changeAround(Edit edit, int i) {
      if (!changed(edit, i)) {
        return 0;
      }
      boolean nextCounts = i + 1 < n ? changed(edit, i + 1) : changed(edit, 0);
      return changeAt(edit, i) + (nextCounts ? 0 : changeAt(edit, i + 1));
    }

    private boolean changed(Edit edit, int i) {
      return edit.before().get(i) != edit.after().get(i);
    }

    /** The two ends of a range that covers everything are one edge. */
    private int changeAtEnds(Edit edit) {
      return changeAt(edit, edit.from())
          + (edit.to() - edit.from() == n ? 0 : changeAt(edit, edit.to()));
    }

    private int changeBetweenBlocks(Edit edit) {
      int firstEnd = edit.firstEnd();
      int secondStart = edit.secondStart();
      int change =
          edgeAt(edit.after(), edit.from() + edit.to() - secondStart)
              - edgeAt(edit.before(), firstEnd);
      if (firstEnd < secondStart) {
        change +=
            edgeAt(edit.after(), edit.from() + edit.to() - firstEnd)
                - edgeAt(edit.before(), secondStart);
      }
      return change;
    }

    private int changeAt(Edit edit, int boundary) {
      return edgeAt(edit.after(), boundary) - edgeAt(edit.before(), boundary);
    }

    /** Returns 1 if the edge across a boundary, numbered from 0 to n, is broken. */
    private int edgeAt(Permutation p, int boundary) {
      if (boundary == 0 || boundary == n) {
        return ring ? edge(p, n - 1, 0) : 0;
      }
      return edge(p, boundary - 1, boundary);
    }

    private int edge(Permutation p, int tail, int head) {
      return brokenByStep[reference.positionOf(p, head) - reference.positionOf(p, tail) + n];
    }
  }
}
