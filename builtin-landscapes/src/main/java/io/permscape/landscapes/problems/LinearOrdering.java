package io.permscape.landscapes.problems;

import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.function.Supplier;

/**
 * The linear ordering problem: the sum above the diagonal of the reordered matrix, maximised.
 *
 * <p>An edit is priced from the pairs whose order it turns round, all of which lie in its range.
 */
public final class LinearOrdering implements Landscape {
  private final int size;
  private final long[] weights;

  /** What is lost when the row's element stops preceding the column's. */
  private final long[] losses;

  private final Scale scale;
  private final int[] order;

  private LinearOrdering(int size, long[] weights, long[] losses, Scale scale) {
    this.size = size;
    this.weights = weights;
    this.losses = losses;
    this.scale = scale;
    order = new int[size];
  }

  /** Takes the matrix, row by row. */
  public static Supplier<Landscape> of(int size, long[] weights, Scale scale) {
    long[] losses = Matrices.plusTranspose(size, weights, -1);
    return () -> new LinearOrdering(size, weights, losses, scale);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double cost(Permutation p) {
    p.copyInto(order);
    return scale.value(within(weights, 0, size));
  }

  @Override
  public double costAfter(Edit edit, double before) {
    int from = edit.from();
    int to = edit.to();
    edit.before().copyInto(order);
    Edit.Kind kind = edit.kind();
    long loss;
    if (kind == Edit.Kind.SWAP) {
      loss = blocksLoss(from, from + 1, to - 1, to);
    } else if (kind == Edit.Kind.BLOCKS) {
      loss = blocksLoss(from, edit.firstEnd(), edit.secondStart(), to);
    } else if (kind == Edit.Kind.REVERSAL) {
      loss = within(losses, from, to);
    } else if (kind == Edit.Kind.POSITIONS && 2 * edit.positionCount() < to - from) {
      loss = positionsLoss(edit);
    } else if (3 * (to - from) < 2 * size) {
      loss = within(weights, from, to);
      edit.after().copyInto(order);
      loss -= within(weights, from, to);
    } else {
      return cost(edit.after());
    }
    return scale.plus(before, -loss);
  }

  private long blocksLoss(int from, int firstEnd, int secondStart, int to) {
    long loss = 0;
    for (int i = from; i < firstEnd; i++) {
      loss += row(losses, i, firstEnd, secondStart);
    }
    // The losses are antisymmetric, so the shorter side can supply the rows.
    if (to - secondStart < secondStart - from) {
      for (int i = secondStart; i < to; i++) {
        loss -= row(losses, i, from, secondStart);
      }
    } else {
      for (int i = from; i < secondStart; i++) {
        loss += row(losses, i, secondStart, to);
      }
    }
    return loss;
  }

  /** Turns the parent into the child by swaps, each of which puts one listed position right. */
  private long positionsLoss(Edit edit) {
    long loss = 0;
    for (int k = 0; k < edit.positionCount(); k++) {
      int target = edit.position(k);
      int wanted = edit.after().get(target);
      int source = target;
      for (int later = k + 1; order[source] != wanted; later++) {
        source = edit.position(later);
      }
      if (source != target) {
        int first = Math.min(source, target);
        int last = Math.max(source, target);
        loss += blocksLoss(first, first + 1, last, last + 1);
        order[source] = order[target];
        order[target] = wanted;
      }
    }
    return loss;
  }

  private long within(long[] matrix, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += row(matrix, i, i + 1, to);
    }
    return sum;
  }

  private long row(long[] matrix, int position, int from, int to) {
    int start = order[position] * size;
    long sum = 0;
    for (int j = from; j < to; j++) {
      sum += matrix[start + order[j]];
    }
    return sum;
  }

  @Override
  public boolean maximised() {
    return true;
  }

  @Override
  public double effort() {
    return size * (size + 1.0) / 2;
  }
}
