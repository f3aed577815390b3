package io.permscape.metrics.kernels;

import io.permscape.api.Edit;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Symmetry;
import java.util.Set;

/**
 * A metric that counts the edges of one permutation that the other lacks. An edit changes only the
 * edges where it cut.
 */
public abstract class EdgeCount implements Metric {
  private final Set<Symmetry> invariances;
  private final boolean ring;
  private final boolean directed;
  private final Predecessors scratch;

  /** With rotation the last element has an edge to the first; with reversal edges go both ways. */
  protected EdgeCount(Symmetry... invariances) {
    this.invariances = Set.of(invariances);
    ring = this.invariances.contains(Symmetry.ROTATION);
    directed = !this.invariances.contains(Symmetry.REVERSAL);
    scratch = new Predecessors(ring, directed);
  }

  @Override
  public final double distance(Permutation a, Permutation b) {
    scratch.setTo(b);
    return scratch.missing(a);
  }

  @Override
  public final PreparedMetric prepare(Permutation reference) {
    Predecessors edges = new Predecessors(ring, directed);
    edges.setTo(reference);
    return new Pricing(edges, directed, reference.size());
  }

  @Override
  public final Kind kind() {
    return invariances.isEmpty() ? Kind.METRIC : Kind.PSEUDO;
  }

  @Override
  public final Set<Symmetry> invariances() {
    return invariances;
  }

  @Override
  public final boolean ignoresLabels() {
    return true;
  }

  private record Pricing(Predecessors edges, boolean directed, int n) implements PreparedMetric {
    @Override
    public double distance(Permutation p) {
      return edges.missing(p);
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
      } else if (kind == Edit.Kind.REVERSAL && !directed) {
        return before + changeAtEnds(edit);
      } else if (kind == Edit.Kind.BLOCKS) {
        return before + changeAtEnds(edit) + changeBetweenBlocks(edit);
      } else if (kind == Edit.Kind.POSITIONS && 8 * edit.positionCount() < n) {
        int change = 0;
        for (int k = 0; k < edit.positionCount(); k++) {
          change += changeAround(edit, edit.position(k));
        }
        return before + change;
      } else if (3 * (to - from) < n) {
        return before
            + changeAtEnds(edit)
            + edges.missingWithin(edit.after(), from, to)
            - edges.missingWithin(edit.before(), from, to);
      }
      return distance(edit.after());
    }

    /** An edge between two changed positions is counted by the later one alone. */
    private int changeAround(Edit edit, int i) {
      if (!changed(edit, i)) {
        return 0;
      }
      boolean nextCounts = changed(edit, i + 1 < n ? i + 1 : 0);
      return changeAt(edit, i) + (nextCounts ? 0 : changeAt(edit, i + 1));
    }

    private static boolean changed(Edit edit, int i) {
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
      return changeAtMirrored(edit, firstEnd)
          + (firstEnd < secondStart ? changeAtMirrored(edit, secondStart) : 0);
    }

    /** Exchanging the outer blocks of a range mirrors the boundaries between its blocks. */
    private int changeAtMirrored(Edit edit, int boundary) {
      return edges.missingAt(edit.after(), edit.from() + edit.to() - boundary)
          - edges.missingAt(edit.before(), boundary);
    }

    private int changeAt(Edit edit, int boundary) {
      return edges.missingAt(edit.after(), boundary) - edges.missingAt(edit.before(), boundary);
    }
  }
}
