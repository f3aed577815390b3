package io.permscape.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * A permutation that changes through a few primitive edits, each of which keeps it a permutation.
 * It records what they touched as an {@link Edit}, so any operator gets the fast path of any
 * landscape. It belongs to one thread.
 *
 * <p>A range includes {@code from} and excludes {@code to}. An edit with bad arguments throws and
 * changes nothing.
 *
 * <pre>{@code
 * child.setTo(parent);
 * operator.mutate(child, random);
 * double cost = landscape.costAfter(child.edit(), parentCost);
 * }</pre>
 */
public final class MutablePermutation extends Permutation {
  private final Edit edit;
  private int[] scratch = new int[0];

  MutablePermutation(Permutation source) {
    super(new Permutation(source.toArray()));
    edit = new Edit(source.readOnly(), readOnly());
  }

  /**
   * Returns the change since this was copied, by {@link #setTo} or {@link #mutableCopy}. The same
   * object is reused, and holds only while the source of the copy stays as it was.
   */
  public Edit edit() {
    return edit;
  }

  /** Copies another permutation of the same size, and starts a new {@link #edit} from it. */
  public void setTo(Permutation source) {
    requireOther(source);
    System.arraycopy(source.elements, 0, elements, 0, elements.length);
    edit.restart(source.readOnly());
  }

  /** Undoes the {@link #edit}, in time proportional to what it touched. */
  public void revert() {
    edit.undo();
  }

  /**
   * Becomes {@code outer.get(inner.get(i))} at each position i. With {@code b.inverse()} and {@code
   * a}, that is the position in b of each element of a.
   */
  public void compose(Permutation outer, Permutation inner) {
    requireOther(outer);
    requireOther(inner);
    for (int i = 0; i < elements.length; i++) {
      elements[i] = outer.elements[inner.elements[i]];
    }
    edit.record(Edit.RANGE, 0, elements.length);
  }

  /**
   * Takes its elements from an array, which is not kept. The edit covers only the range that
   * differs.
   *
   * @throws IllegalArgumentException unless each of 0 to n-1 occurs once
   */
  public void assign(int[] order) {
    if (order.length != size()) {
      throw new IllegalArgumentException(
          "expected %s elements, not %s".formatted(size(), order.length));
    }
    int from = Arrays.mismatch(elements, order);
    if (from < 0) {
      return;
    }
    try {
      edit.requirePositions(order, order.length);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(
          "not a permutation of 0 to %s: an element is out of range or repeated"
              .formatted(size() - 1),
          e);
    }
    int to = order.length;
    while (order[to - 1] == elements[to - 1]) {
      to--;
    }
    System.arraycopy(order, from, elements, from, to - from);
    edit.record(Edit.RANGE, from, to);
  }

  /** Makes a move that was described for this size. */
  public void make(Move move) {
    if (move.size() != size()) {
      throw new IllegalArgumentException("expected a move among " + size() + " elements");
    }
    move.makeOn(this);
  }

  /** Becomes the pieces of a {@link Move}, but for those at the ends that stay where they are. */
  void join(int[] ends, int pieces) {
    int[] e = elements;
    int head = ends[0] == 0 ? 1 : 0;
    int tail = pieces > head && ends[2 * pieces - 1] == e.length - 1 ? pieces - 1 : pieces;
    int from = head == 0 ? 0 : ends[1] + 1;
    int to = tail == pieces ? e.length : ends[2 * tail];
    int[] old = scratch();
    System.arraycopy(e, from, old, from, to - from);
    int at = from;
    for (int k = head; k < tail; k++) {
      int first = ends[2 * k];
      int last = ends[2 * k + 1];
      if (first <= last) {
        System.arraycopy(old, first, e, at, last - first + 1);
        at += last - first + 1;
      } else {
        for (int i = first; i >= last; i--) {
          e[at++] = old[i];
        }
      }
    }
    if (from < to) {
      edit.record(Edit.RANGE, from, to);
    }
  }

  /** Exchanges the elements at two positions. */
  public void swap(int i, int j) {
    int first = elements[i];
    elements[i] = elements[j];
    elements[j] = first;
    if (i != j) {
      edit.record(Edit.SWAP, Math.min(i, j), Math.max(i, j) + 1);
    }
  }

  /** Reverses a range. */
  public void reverse(int from, int to) {
    Objects.checkFromToIndex(from, to, elements.length);
    int[] e = elements;
    for (int i = from, j = to - 1; i < j; i++, j--) {
      int first = e[i];
      e[i] = e[j];
      e[j] = first;
    }
    if (to - from > 1) {
      edit.record(Edit.REVERSAL, from, to);
    }
  }

  /** Moves the element at one position to another, shifting those between. */
  public void insert(int source, int target) {
    int moved = elements[source];
    Objects.checkIndex(target, elements.length);
    if (source < target) {
      System.arraycopy(elements, source + 1, elements, source, target - source);
      edit.recordBlocks(source, source + 1, source + 1, target + 1);
    } else if (target < source) {
      System.arraycopy(elements, target, elements, target + 1, source - target);
      edit.recordBlocks(target, source, source, source + 1);
    }
    elements[target] = moved;
  }

  /**
   * Exchanges the block from {@code from} to {@code firstEnd} with the later one from {@code
   * secondStart} to {@code to}. Neither is empty; they may touch, and may differ in length.
   */
  public void exchangeBlocks(int from, int firstEnd, int secondStart, int to) {
    Edit.requireBlocks(from, firstEnd, secondStart, to, size());
    int[] old = scratch();
    int first = firstEnd - from;
    int second = to - secondStart;
    System.arraycopy(elements, from, old, 0, secondStart - from);
    System.arraycopy(elements, secondStart, elements, from, second);
    if (firstEnd < secondStart) {
      System.arraycopy(old, first, elements, from + second, secondStart - firstEnd);
    }
    System.arraycopy(old, 0, elements, to - first, first);
    edit.recordBlocks(from, firstEnd, secondStart, to);
  }

  /** Moves that many leading elements to the end; a negative distance rotates to the right. */
  public void rotateLeft(int distance) {
    int cut = distance;
    if (cut < 0 || cut >= size()) {
      cut = size() == 0 ? 0 : Math.floorMod(distance, size());
    }
    if (cut > 0) {
      exchangeBlocks(0, cut, cut, size());
    }
  }

  /**
   * Passes elements round: the one at each listed position moves to the next listed position, and
   * the last moves to the first.
   *
   * @param positions starts with {@code count} distinct positions
   */
  public void cycle(int[] positions, int count) {
    edit.recordPositions(positions, count, edit.requirePositions(positions, count));
    if (count > 1) {
      int carried = elements[positions[count - 1]];
      for (int k = 0; k < count; k++) {
        int next = elements[positions[k]];
        elements[positions[k]] = carried;
        carried = next;
      }
    }
  }

  /**
   * Rearranges some positions: {@code positions[k]} gets the element that was at {@code
   * positions[order.get(k)]}.
   *
   * @param positions starts with as many distinct positions as {@code order} has elements
   */
  public void rearrange(int[] positions, Permutation order) {
    int count = order.size();
    edit.recordPositions(positions, count, edit.requirePositions(positions, count));
    int[] moved = scratch();
    for (int k = 0; k < count; k++) {
      moved[k] = elements[positions[order.get(k)]];
    }
    scatter(moved, positions, count);
  }

  /** Gives a range a uniformly random order, and tells whether that differs from the old one. */
  public boolean shuffle(int from, int to, RandomGenerator random) {
    Objects.checkFromToIndex(from, to, elements.length);
    if (to - from > 1) {
      edit.record(Edit.RANGE, from, to);
    }
    return Shuffle.range(elements, from, to, random);
  }

  /**
   * Gives the elements at some positions a uniformly random order, and tells whether that differs
   * from the old one.
   *
   * @param positions starts with {@code count} distinct positions
   */
  public boolean shuffle(int[] positions, int count, RandomGenerator random) {
    Objects.checkFromToIndex(0, count, positions.length);
    int[] moved = scratch();
    // Ascending positions, the usual case, are known to be distinct without a second pass.
    int ascending = -1;
    int previous = -1;
    for (int k = 0; k < count; k++) {
      int position = positions[k];
      moved[k] = elements[position];
      ascending &= previous - position;
      previous = position;
    }
    long span =
        ascending < 0 && count > 0
            ? Edit.span(positions[0], previous)
            : edit.requirePositions(positions, count);
    boolean changed = Shuffle.range(moved, 0, count, random);
    // An unchanged order is not recorded, so shuffling until it changes is still a single edit.
    if (changed) {
      edit.recordPositions(positions, count, span);
      scatter(moved, positions, count);
    }
    return changed;
  }

  private void scatter(int[] moved, int[] positions, int count) {
    for (int k = 0; k < count; k++) {
      elements[positions[k]] = moved[k];
    }
  }

  int[] scratch() {
    if (scratch.length == 0) {
      scratch = new int[elements.length];
    }
    return scratch;
  }

  private void requireOther(Permutation source) {
    if (source.size() != size() || source.elements == elements) {
      throw new IllegalArgumentException("expected another permutation of size " + size());
    }
  }
}
