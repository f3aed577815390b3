package io.permscape.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * A move that is described but not made, so that a landscape can price it and a search can reject
 * it without touching the permutation. It speaks of positions alone. Each describing method
 * replaces the last description, and means what the same edit of a {@link MutablePermutation} does.
 * It belongs to one thread.
 *
 * <p>The child is a few <i>pieces</i> of the parent in a row. Piece k runs through the parent from
 * position {@code first(k)} to {@code last(k)}, both included, and so backwards if the first is the
 * greater.
 *
 * <pre>{@code
 * if (operator.describe(move, random) && landscape.costOf(p, move, cost) < cost) {
 *   p.make(move);
 * }
 * }</pre>
 */
public final class Move {
  private static final int MOST_PIECES = 8;

  private static final int UNLISTED = 0;

  private final int size;
  private final int[] ends = new int[2 * MOST_PIECES];
  private int pieces;

  private int shape;
  private int from;
  private int firstEnd;
  private int secondStart;
  private int to;

  /** Starts as the move that changes nothing, among one or more elements. */
  public Move(int size) {
    this.size = size;
    reverse(0, 1);
  }

  /** Returns the number of elements. */
  public int size() {
    return size;
  }

  /**
   * Returns its shape: {@code SWAP}, {@code REVERSAL} or {@code BLOCKS}, with the positions that an
   * {@link Edit} of that kind has; or another, of which only the pieces tell. Pricing these three
   * without a loop is about twice as fast.
   */
  public Edit.Kind kind() {
    return Edit.KINDS[shape];
  }

  /** Returns the first position that may change. */
  public int from() {
    return from;
  }

  /** Returns the position after the last that may change. */
  public int to() {
    return to;
  }

  /** For a swap or blocks: returns the position after the first block. */
  public int firstEnd() {
    return firstEnd;
  }

  /** For a swap or blocks: returns the position where the second block starts. */
  public int secondStart() {
    return secondStart;
  }

  /** Returns the number of pieces, none of which is empty. */
  public int pieces() {
    if (pieces == UNLISTED) {
      int count = forwards(0, 0, from);
      if (shape == Edit.REVERSAL) {
        ends[2 * count] = to - 1;
        ends[2 * count++ + 1] = from;
      } else {
        count = forwards(count, secondStart, to);
        count = forwards(forwards(count, firstEnd, secondStart), from, firstEnd);
      }
      pieces = forwards(count, to, size);
    }
    return pieces;
  }

  /** Returns the position in the parent of a piece's first element. */
  public int first(int piece) {
    return ends[2 * Objects.checkIndex(piece, pieces())];
  }

  /** Returns the position in the parent of a piece's last element. */
  public int last(int piece) {
    return ends[2 * Objects.checkIndex(piece, pieces()) + 1];
  }

  /** Describes the exchange of the elements at two positions. */
  public void swap(int i, int j) {
    int low = Math.min(i, j);
    int high = Math.max(i, j);
    if (low == high) {
      reverse(low, low + 1);
    } else {
      exchangeBlocks(low, low + 1, high, high + 1);
      shape = Edit.SWAP;
    }
  }

  /** Describes the reversal of a range that is not empty. */
  public void reverse(int from, int to) {
    if (from < 0 || from >= to || to > size) {
      throw new IllegalArgumentException(
          "[%s, %s) is no range among %s positions".formatted(from, to, size));
    }
    pieces = UNLISTED;
    shape = Edit.REVERSAL;
    this.from = from;
    this.to = to;
  }

  /** Describes moving the element at one position to another. */
  public void insert(int source, int target) {
    if (source == target) {
      swap(source, target);
    } else {
      // The cut lies after the source if that moves up, and before it otherwise.
      int cut = source + ((source - target) >>> 31);
      exchangeBlocks(Math.min(source, target), cut, cut, Math.max(source, target) + 1);
    }
  }

  /** Describes the exchange of two blocks, as in {@link MutablePermutation#exchangeBlocks}. */
  public void exchangeBlocks(int from, int firstEnd, int secondStart, int to) {
    Edit.requireBlocks(from, firstEnd, secondStart, to, size);
    pieces = UNLISTED;
    shape = Edit.BLOCKS;
    this.from = from;
    this.firstEnd = firstEnd;
    this.secondStart = secondStart;
    this.to = to;
  }

  /**
   * Describes any child of up to 8 pieces.
   *
   * @param firstsAndLasts starts with the first and the last position of each piece in turn; every
   *     position lies in exactly one
   */
  public void join(int[] firstsAndLasts, int count) {
    int covered = 0;
    int clash = count > MOST_PIECES ? -1 : 0;
    for (int k = 0; k < 2 * count; k += 2) {
      int low = Math.min(firstsAndLasts[k], firstsAndLasts[k + 1]);
      int high = Math.max(firstsAndLasts[k], firstsAndLasts[k + 1]);
      covered += high - low + 1;
      clash |= low | (size - 1 - high);
      for (int earlier = 0; earlier < k; earlier += 2) {
        int a = firstsAndLasts[earlier];
        int b = firstsAndLasts[earlier + 1];
        clash |= (Math.min(a, b) - high - 1) & (low - Math.max(a, b) - 1);
      }
    }
    if (clash < 0 || covered != size) {
      throw new IllegalArgumentException(
          "%s are not the ends of up to %s pieces that cover %s positions once each"
              .formatted(
                  Arrays.toString(Arrays.copyOf(firstsAndLasts, 2 * count)), MOST_PIECES, size));
    }
    for (int k = 0; k < 2 * count; k++) {
      ends[k] = firstsAndLasts[k];
    }
    pieces = count;
    shape = Edit.RANGE;
    from = 0;
    to = size;
  }

  /** Writes a range as the next piece, and counts it unless it is empty, with no branch. */
  private int forwards(int count, int start, int end) {
    ends[2 * count] = start;
    ends[2 * count + 1] = end - 1;
    return count + ((start - end) >>> 31);
  }

  void makeOn(MutablePermutation p) {
    if (shape == Edit.SWAP) {
      p.swap(from, to - 1);
    } else if (shape == Edit.REVERSAL) {
      p.reverse(from, to);
    } else if (shape == Edit.RANGE) {
      p.join(ends, pieces);
    } else if (firstEnd == secondStart && (firstEnd - from == 1 || to - secondStart == 1)) {
      boolean up = firstEnd - from == 1;
      p.insert(up ? from : to - 1, up ? to - 1 : from);
    } else {
      p.exchangeBlocks(from, firstEnd, secondStart, to);
    }
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "the move that joins the positions ", "");
    for (int k = 0; k < pieces(); k++) {
      text.add(first(k) + " to " + last(k));
    }
    return text.toString();
  }
}
